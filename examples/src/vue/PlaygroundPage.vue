<script setup lang="ts">
import {
  BestUnitPicker,
  QuantityInput,
  QuantityPartsInput,
  QuantitySlider,
  QuantityText,
  UnitSelect,
  UnitSystemToggle,
} from '@unitfield/vue'
import { computed, shallowRef } from 'vue'
import { boundOf, FLAGS, LIMITS, MENUS, setLimit, setUp } from '../shared/playground/setup'
import PlaygroundCode from './PlaygroundCode.vue'

const setup = shallowRef(setUp())
const startingFlags = setup.value.flags
const field = computed(() => {
  const { view, min, max, flags } = setup.value
  const { required, readonly, disabled } = flags
  return { view, min, max, required, readonly, disabled }
})

function pick(event: Event): void {
  setup.value = setUp(new FormData(event.currentTarget as HTMLFormElement), setup.value)
}
</script>

<template>
  <section>
    <h2>Pick a kind and props</h2>
    <form class="row" autocomplete="off" @change="pick">
      <label v-for="{ name, label, options } in MENUS" :key="name" class="labelled"
        >{{ label }}
        <select :name>
          <option v-for="option in options" :key="option">{{ option }}</option>
        </select>
      </label>
      <div class="flags">
        <label v-for="name in FLAGS" :key="name"
          ><input type="checkbox" name="flag" :value="name" :defaultChecked="startingFlags[name]" />{{
            name
          }}</label
        >
      </div>
    </form>
    <div class="fields">
      <QuantityInput
        v-for="limit in LIMITS"
        :key="limit"
        :model-value="setup[limit]"
        :kind="setup.sample.kind"
        :units="setup.sample.units"
        v-bind="boundOf(setup, limit)"
        :label="limit"
        update-on="commit"
        required
        @update:model-value="setup = setLimit(setup, limit, $event)"
      />
    </div>
  </section>

  <section>
    <h2>Every widget, on one view</h2>
    <div class="stack" :dir="setup.direction">
      <UnitSystemToggle :preferences="setup.preferences" />
      <div class="columns">
        <QuantityInput v-bind="{ ...field, ...setup.flags }" label="QuantityInput" />
        <QuantityPartsInput v-bind="field" label="QuantityPartsInput" />
        <QuantitySlider v-bind="field" label="QuantitySlider" />
        <div class="row">
          <label class="labelled">UnitSelect <UnitSelect :view="setup.view" /></label>
          <div class="labelled">QuantityText <QuantityText :view="setup.view" /></div>
        </div>
      </div>
      <BestUnitPicker :view="setup.view" label="BestUnitPicker" />
    </div>
  </section>

  <section>
    <h2>The code</h2>
    <PlaygroundCode :key="setup.sample.name" :setup />
  </section>
</template>
