<script setup lang="ts">
import { Length, type Quantity } from '@unitfield/views'
import { expressionReader } from '@unitfield/views/math'
import { QuantityInput } from '@unitfield/vue'
import { ref } from 'vue'

const reader = expressionReader()
const width = ref<Quantity | null>(null)
</script>

<template>
  <QuantityInput v-model="width" :kind="Length" unit="centimetre" :reader preview label="Width" />
  <output>{{ JSON.stringify(width) }}</output>
</template>
