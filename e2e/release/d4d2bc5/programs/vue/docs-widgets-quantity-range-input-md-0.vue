<script setup lang="ts">
import { Mass } from '@unitfield/views'
import { QuantityRangeInput } from '@unitfield/vue'
import { ref } from 'vue'

const band = ref<[number | null, number | null]>([60, null])
</script>

<template>
  <QuantityRangeInput
    v-model="band"
    :kind="Mass"
    model-unit="kilogram"
    :units="['kilogram', 'pound']"
    label="Weight"
  />
  <output>{{ JSON.stringify(band) }}</output>
</template>
