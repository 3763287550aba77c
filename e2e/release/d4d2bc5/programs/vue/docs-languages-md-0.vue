<script setup lang="ts">
import { Mass, type Quantity } from '@unitfield/views'
import { de } from '@unitfield/views/languages/de'
import { QuantityInput } from '@unitfield/vue'
import { ref } from 'vue'

const languages = [de]
const weight = ref<Quantity | null>(null)
</script>

<template>
  <QuantityInput v-model="weight" :kind="Mass" locale="de-DE" :languages label="Gewicht" />
  <output>{{ JSON.stringify(weight) }}</output>
</template>
