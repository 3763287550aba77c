<script setup lang="ts">
import { Length, Temperature } from '@unitfield/views'
import { QuantityInput, QuantityPartsInput, QuantitySlider, useQuantity } from '@unitfield/vue'
import { ref } from 'vue'

const centimetres = ref<number | null>(180)
const room = useQuantity(Temperature, 21, 'celsius', {
  units: ['celsius', 'fahrenheit'],
  byUnit: { celsius: { step: 0.5 }, fahrenheit: { step: 1 } },
})
const min = { value: 5, unit: 'celsius' } as const
const max = { value: 30, unit: 'celsius' } as const
</script>

<template>
  <QuantityPartsInput
    v-model="centimetres"
    :kind="Length"
    model-unit="centimetre"
    unit="foot+inch"
    label="Height"
  />
  <QuantityInput :view="room" :min :max stepper label="Temperature" />
  <QuantitySlider :view="room" :min :max label="Temperature" />
</template>
