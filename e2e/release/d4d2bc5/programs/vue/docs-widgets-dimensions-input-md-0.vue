<script setup lang="ts">
import { Length } from '@unitfield/views'
import { DimensionsInput } from '@unitfield/vue'
import { ref } from 'vue'

const size = ref<(number | null)[] | null>([30, 20, 10])
</script>

<template>
  <DimensionsInput
    v-model="size"
    :kind="Length"
    model-unit="centimetre"
    :units="['centimetre', 'inch']"
    label="Parcel"
  />
  <output>{{ JSON.stringify(size) }}</output>
</template>
