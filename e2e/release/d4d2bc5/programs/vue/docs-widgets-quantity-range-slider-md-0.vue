<script setup lang="ts">
import { Temperature } from '@unitfield/views'
import { QuantityRangeSlider } from '@unitfield/vue'
import { ref } from 'vue'

const band = ref<[number | null, number | null]>([18, 22])
</script>

<template>
  <QuantityRangeSlider
    v-model="band"
    :kind="Temperature"
    model-unit="celsius"
    :min="5"
    :max="30"
    label="Comfort"
  />
  <output>{{ JSON.stringify(band) }}</output>
</template>
