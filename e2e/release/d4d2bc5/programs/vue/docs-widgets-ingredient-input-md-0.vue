<script setup lang="ts">
import type { Ingredient } from '@unitfield/views/recipe'
import { IngredientInput } from '@unitfield/vue/recipe'
import { ref } from 'vue'

const line = ref<Ingredient | null>(null)
</script>

<template>
  <IngredientInput v-model="line" label="Ingredient" />
  <output>{{ JSON.stringify(line) }}</output>
</template>
