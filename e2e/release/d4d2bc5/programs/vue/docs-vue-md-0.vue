<script setup lang="ts">
import { Length, type Quantity } from '@unitfield/views'
import '@unitfield/views/style.css'
import { QuantityInput, QuantityText } from '@unitfield/vue'
import { ref } from 'vue'

const height = ref<Quantity | null>(null)
</script>

<template>
  <QuantityInput v-model="height" :kind="Length" :units="['centimetre', 'foot+inch']" label="Height" />
  <p><QuantityText :value="height" :kind="Length" unit="centimetre" /></p>
</template>
