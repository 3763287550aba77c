<script setup lang="ts">
import { Temperature } from '@unitfield/views'
import { QuantityInput } from '@unitfield/vue'
import { onMounted, onUnmounted, ref } from 'vue'

const heat = ref<number | null>(20)
onMounted(() => {
  const timer = setInterval(() => (heat.value = ((heat.value ?? 0) + 1) % 30), 2000)
  onUnmounted(() => clearInterval(timer))
})
</script>

<template>
  <QuantityInput
    v-model="heat"
    :kind="Temperature"
    model-unit="celsius"
    update-on="commit"
    hold-while-editing
    label="Heat"
  />
  <output>{{ heat }}</output>
</template>
