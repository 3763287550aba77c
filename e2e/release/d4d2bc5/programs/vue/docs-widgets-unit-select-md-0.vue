<script setup lang="ts">
import { Length } from '@unitfield/views'
import { QuantityText, UnitSelect } from '@unitfield/vue'

const distance = new Length(1500, 'metre')
</script>

<template>
  <UnitSelect :view="distance" label="Unit" />
  <QuantityText :view="distance" />
</template>
