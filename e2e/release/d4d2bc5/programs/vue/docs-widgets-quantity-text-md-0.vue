<script setup lang="ts">
import { Length } from '@unitfield/views'
import { QuantityText } from '@unitfield/vue'
</script>

<template>
  <QuantityText :kind="Length" :value="180" model-unit="centimetre" unit="foot+inch" precision="everyday" />
</template>
