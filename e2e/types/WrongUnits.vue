<script setup lang="ts">
import { Length, Mass, type Quantity } from '@unitfield/views'
import {
  BestUnitPicker,
  QuantityInput,
  QuantityPartsInput,
  QuantityRangeSlider,
  QuantitySlider,
  QuantityText,
  UnitSelect,
} from '@unitfield/vue'
import { ref } from 'vue'

const height = ref<Quantity | null>(null)
const metres = ref<number | null>(null)
const band = ref<[number, number]>([1, 2])
const width = new Length()
</script>

<template>
  <QuantityInput v-model="height" :kind="Length" :units="['centimetre', 'foot+inch']" placeholder="Height" />
  <QuantityInput v-model="metres" :kind="Length" model-unit="metre" unit="foot" required />
  <QuantityInput :view="width" unit="inch" />
  <QuantityInput :kind="Length" unit="kilogram" title="wrong" />
  <QuantityInput :kind="Length" :units="['metre', 'pound']" title="wrong" />
  <QuantityInput :kind="Length" model-unit="kilogram" title="wrong" />
  <QuantityInput :view="width" unit="kilogram" title="wrong" />
  <QuantityInput :kind="Mass" :model-value="width.quantity" title="wrong" />
  <QuantityPartsInput v-model="height" :kind="Length" unit="foot+inch" />
  <QuantityPartsInput :kind="Length" unit="stone+pound" title="wrong" />
  <QuantitySlider v-model="metres" :kind="Length" model-unit="metre" :min="1" :max="2" />
  <QuantitySlider :kind="Length" model-unit="metre" :min="1" title="wrong" />
  <QuantityRangeSlider v-model="band" :kind="Length" model-unit="metre" :min="0" :max="5" />
  <QuantityText :kind="Length" unit="kilogram" title="wrong" />
  <UnitSelect :kind="Length" model-value="kilogram" title="wrong" />
  <BestUnitPicker :view="width" :units="['kilogram']" title="wrong" />
</template>
