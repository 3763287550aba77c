<script setup lang="ts">
import { Length } from '@unitfield/views'
import { BestUnitPicker, QuantityText } from '@unitfield/vue'

const distance = new Length(1500, 'metre')
</script>

<template>
  <BestUnitPicker :view="distance" :units="['metre', 'kilometre', 'mile']" label="Show as" />
  <QuantityText :view="distance" />
</template>
