<script setup lang="ts">
import { Length } from '@unitfield/views'
import { QuantityInput, useQuantity } from '@unitfield/vue'

const height = useQuantity(Length, 180, 'centimetre')
</script>
<template>
  <QuantityInput :view="height" :units="['centimetre', 'foot+inch']" label="Height" />
  <p>{{ height.metre }} m</p>
</template>
