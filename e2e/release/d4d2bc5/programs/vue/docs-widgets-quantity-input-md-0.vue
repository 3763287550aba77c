<script setup lang="ts">
import { Mass, type Quantity } from '@unitfield/views'
import { QuantityInput } from '@unitfield/vue'
import { ref } from 'vue'

const weight = ref<Quantity | null>({ value: 80, unit: 'kilogram' })
</script>

<template>
  <QuantityInput
    v-model="weight"
    :kind="Mass"
    :units="['kilogram', 'pound']"
    min="1 kg"
    max="500 kg"
    stepper
    label="Weight"
  />
  <output>{{ JSON.stringify(weight) }}</output>
</template>
