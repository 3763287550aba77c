<script setup lang="ts">
import { Recipe } from '@unitfield/views/recipe'
import { IngredientList, ServingsInput } from '@unitfield/vue/recipe'

const recipe = new Recipe('1½ cups flour\n2 eggs\n300 ml milk', { servings: 4 })
</script>

<template>
  <ServingsInput :recipe />
  <IngredientList :recipe editable />
</template>
