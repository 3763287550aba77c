<script setup lang="ts">
import { Length } from '@unitfield/views'
import { QuantityPartsInput } from '@unitfield/vue'
import { ref } from 'vue'

const height = ref<number | null>(180.34)
</script>

<template>
  <QuantityPartsInput
    v-model="height"
    :kind="Length"
    model-unit="centimetre"
    unit="foot+inch"
    label="Height"
  />
  <output>{{ JSON.stringify(height) }}</output>
</template>
