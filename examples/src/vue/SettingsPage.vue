<script setup lang="ts">
import {
  BestUnitPicker,
  QuantityInput,
  UnitPreferenceSelect,
  UnitProvider,
  UnitSystemToggle,
  useUnitPreferences,
} from '@unitfield/vue'
import { computed, ref, useTemplateRef, watchEffect } from 'vue'
import { drawClimb } from '../shared/climb-chart'
import {
  columnsFor,
  createProfile,
  KINDS,
  PURPOSES,
  RIDES,
  sampleOf,
  savedPreferences,
} from '../shared/settings'

const preferences = savedPreferences()
const tracked = useUnitPreferences(preferences)
const profile = createProfile()
const columns = columnsFor(tracked)
const canvas = useTemplateRef('canvas')
watchEffect((onCleanup) => canvas.value && onCleanup(drawClimb(canvas.value, tracked)))
const kindName = ref('Length')
const amount = computed(() => sampleOf(KINDS[kindName.value]!))
</script>

<template>
  <UnitProvider :preferences>
    <section>
      <h2>Your units</h2>
      <p>Each purpose has its own unit. Your picks are saved, and other tabs follow them.</p>
      <UnitSystemToggle />
      <div class="fields">
        <UnitPreferenceSelect v-for="(purpose, label) in PURPOSES" :key="label" :kind="purpose" :label />
      </div>
    </section>

    <section>
      <h2>Profile</h2>
      <div class="fields"><QuantityInput v-for="{ label, view } in profile" :key="label" :view :label /></div>
    </section>

    <section>
      <h2>Today’s climb</h2>
      <div class="chart"><canvas ref="canvas" role="img" /></div>
    </section>

    <section>
      <h2 id="rides">1,000 rides</h2>
      <div class="scrolls" role="group" aria-labelledby="rides" tabindex="0">
        <table>
          <thead>
            <tr>
              <th v-for="{ label } in columns" :key="label">{{ label }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(ride, row) in RIDES" :key="row">
              <td v-for="({ display }, index) in columns" :key="index">{{ display.format(ride[index]) }}</td>
            </tr>
          </tbody>
        </table>
      </div>
    </section>

    <section>
      <h2>Any kind</h2>
      <div class="fields">
        <label class="labelled"
          >Kind
          <select v-model="kindName">
            <option v-for="(_, name) in KINDS" :key="name">{{ name }}</option>
          </select>
        </label>
        <QuantityInput :view="amount" label="Amount" />
      </div>
      <BestUnitPicker :view="amount" label="Show as" />
    </section>
  </UnitProvider>
</template>
