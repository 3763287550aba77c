<script setup lang="ts">
import { Length, Mass, UnitPreferences } from '@unitfield/views'
import { QuantityInput, UnitProvider, UnitSystemToggle } from '@unitfield/vue'

const preferences = new UnitPreferences({ system: 'metric', precision: 'everyday' })
</script>

<template>
  <UnitProvider :preferences>
    <UnitSystemToggle />
    <QuantityInput :kind="Length" default-value="180 cm" label="Height" />
    <QuantityInput :kind="Mass" default-value="80 kg" label="Weight" />
  </UnitProvider>
</template>
