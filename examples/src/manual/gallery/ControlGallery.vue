<script setup lang="ts">
import { Length, UnitPreferences } from '@unitfield/views'
import { Recipe } from '@unitfield/views/recipe'
import {
  BestUnitPicker,
  DimensionsInput,
  QuantityInput,
  QuantityPartsInput,
  QuantityRangeInput,
  QuantityRangeSlider,
  QuantitySlider,
  UnitPreferenceSelect,
  UnitSelect,
  UnitSystemToggle,
} from '@unitfield/vue'
import { IngredientInput, IngredientList } from '@unitfield/vue/recipe'
import type { Component } from 'vue'

const shared = { kind: Length, modelUnit: 'centimetre', min: 0, max: 250 }
const marks = ['0 cm', '100 cm', '250 cm']

interface Example {
  readonly label: string
  readonly component: Component
  readonly props: object
  /** A model for each state that has its own. */
  readonly valid: unknown
  readonly invalid: unknown
}

const examples: readonly Example[] = [
  {
    label: 'Field',
    component: QuantityInput,
    props: { units: ['centimetre', 'inch'] },
    valid: 180,
    invalid: 300,
  },
  { label: 'Stepper', component: QuantityInput, props: { stepper: true }, valid: 250, invalid: 'tall' },
  {
    label: 'Parts',
    component: QuantityPartsInput,
    props: { unit: 'foot+inch', units: ['foot+inch', 'centimetre'] },
    valid: 180,
    invalid: '5;\tzz',
  },
  {
    label: 'Dimensions',
    component: DimensionsInput,
    props: { unit: 'millimetre', units: ['millimetre', 'inch'] },
    valid: [243.84, 121.92, 1.905],
    invalid: [30, 300, 10],
  },
  { label: 'Range', component: QuantityRangeInput, props: {}, valid: [150, 200], invalid: [200, 150] },
  { label: 'Slider', component: QuantitySlider, props: { marks }, valid: 180, invalid: 300 },
  {
    label: 'Range slider',
    component: QuantityRangeSlider,
    props: { marks, openEnds: true },
    valid: [100, 180],
    invalid: [240, 300],
  },
]

const states: Record<string, (example: Example) => object> = {
  Filled: ({ valid }) => ({ defaultValue: valid }),
  Blank: () => ({ hint: 'A hint' }),
  Invalid: ({ invalid }) => ({ defaultValue: invalid }),
  'Read-only': ({ valid }) => ({ defaultValue: valid, readonly: true }),
  Disabled: ({ valid }) => ({ defaultValue: valid, disabled: true }),
}

const preferences = new UnitPreferences({ system: 'us' })
const recipe = new Recipe('1 1/4 cups flour\n2 eggs\n1 bay leaf', { servings: 4, preferences })
recipe.setScales(2, false)
recipe.servings = 6
</script>

<template>
  <div class="gallery">
    <section v-for="(propsFor, state) in states" :key="state">
      <h2>{{ state }}</h2>
      <component
        :is="example.component"
        v-for="example in examples"
        :key="example.label"
        :label="example.label"
        v-bind="{ ...shared, ...example.props, ...propsFor(example) }"
      />
    </section>
    <section>
      <h2>Choices and recipes</h2>
      <UnitSystemToggle :preferences />
      <UnitPreferenceSelect :kind="Length" :preferences label="Lengths" />
      <UnitSelect :kind="Length" label="Unit of length" />
      <BestUnitPicker
        :kind="Length"
        :quantity="{ value: 1500, unit: 'metre' }"
        :units="['metre', 'kilometre']"
      />
      <IngredientInput label="Ingredient" />
      <IngredientList :recipe editable />
    </section>
  </div>
</template>

<style scoped>
.gallery {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 18rem), 1fr));
  align-items: start;
  gap: 2rem;
}

section {
  display: grid;
  grid-template-columns: 100%;
  gap: 1rem;
}

h2 {
  margin: 0;
}
</style>
