<script setup lang="ts">
import { Mass } from '@unitfield/views'
import { useQuantityInput } from '@unitfield/vue'
import { ref } from 'vue'

const kilograms = ref<number | null>(70)
const field = useQuantityInput(() => ({
  kind: Mass,
  modelUnit: 'kilogram',
  value: kilograms.value,
  onChange: (value) => (kilograms.value = value),
}))
</script>

<template>
  <label
    >Weight in {{ field.state.unitLabel }} <input :ref="field.attach" aria-describedby="problem"
  /></label>
  <p id="problem">{{ field.state.error?.message }}</p>
</template>
