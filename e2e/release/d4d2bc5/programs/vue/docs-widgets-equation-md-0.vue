<script setup lang="ts">
import { Length } from '@unitfield/views'
import { QuantityInput } from '@unitfield/vue'
import { Equation } from '@unitfield/vue/math'

const r = new Length(2, 'metre')
const scope = { r }
</script>

<template>
  <QuantityInput :view="r" label="Radius" />
  <Equation expression="A = pi r^2" :scope substitute result />
</template>
