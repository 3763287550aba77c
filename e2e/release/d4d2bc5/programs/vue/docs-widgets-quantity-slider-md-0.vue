<script setup lang="ts">
import { Frequency, type Quantity } from '@unitfield/views'
import { QuantitySlider } from '@unitfield/vue'
import { ref } from 'vue'

const tone = ref<Quantity | null>({ value: 400, unit: 'hertz' })
</script>

<template>
  <QuantitySlider
    v-model="tone"
    :kind="Frequency"
    min="20 Hz"
    max="20 kHz"
    scale="log"
    unit="best"
    label="Tone"
  />
  <output>{{ JSON.stringify(tone) }}</output>
</template>
