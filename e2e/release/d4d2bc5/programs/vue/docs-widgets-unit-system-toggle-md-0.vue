<script setup lang="ts">
import { Temperature, UnitPreferences } from '@unitfield/views'
import { QuantityText, UnitSystemToggle } from '@unitfield/vue'

const preferences = new UnitPreferences({ system: 'metric', precision: 'everyday' })
const oven = new Temperature(180, 'celsius', { preferences })
</script>

<template>
  <UnitSystemToggle :preferences />
  <QuantityText :view="oven" />
</template>
