<script setup lang="ts">
import { Length } from '@unitfield/views'
import { expressionReader } from '@unitfield/views/math'
import { QuantityInput } from '@unitfield/vue'
import { Equation } from '@unitfield/vue/math'

const r = new Length(2, 'metre')
const reader = expressionReader()
</script>

<template>
  <QuantityInput :view="r" :reader label="Radius" />
  <Equation expression="A = pi r^2" :scope="{ r }" substitute result />
</template>
