<script setup lang="ts">
import { Length, UnitPreferences } from '@unitfield/views'
import { QuantityInput, UnitProvider, UnitSystemToggle, useQuantity } from '@unitfield/vue'

const preferences = new UnitPreferences({ system: 'metric' })
const width = useQuantity(Length, 1, 'metre')
</script>

<template>
  <UnitProvider :preferences>
    <UnitSystemToggle />
    <QuantityInput :view="width" label="Width" />
    <label>Inches <input v-model="width.inch" type="number" /></label>
  </UnitProvider>
</template>
