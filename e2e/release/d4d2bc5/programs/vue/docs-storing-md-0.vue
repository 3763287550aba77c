<script setup lang="ts">
import { Mass } from '@unitfield/views'
import { QuantityInput } from '@unitfield/vue'
import { ref } from 'vue'

const kilograms = ref<number | null>(80)
</script>

<template>
  <QuantityInput
    v-model="kilograms"
    :kind="Mass"
    model-unit="kilogram"
    :units="['kilogram', 'pound']"
    label="Weight"
  />
  <output>{{ JSON.stringify(kilograms) }}</output>
</template>
