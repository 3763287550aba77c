<script setup lang="ts">
import { Length, type Quantity } from '@unitfield/views'
import { QuantityInput } from '@unitfield/vue'
import { ref } from 'vue'

const units = ['centimetre', 'foot+inch'] as const
const height = ref<Quantity | null>(null)
</script>

<template>
  <QuantityInput v-model="height" :kind="Length" :units label="Height" />
  <output>{{ JSON.stringify(height) }}</output>
</template>
