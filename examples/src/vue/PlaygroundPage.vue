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
import { computed, h, shallowRef } from 'vue'
import { codeFor } from '../shared/playground/code'
import { FLAGS, MENUS, setUp } from '../shared/playground/setup'

const setup = shallowRef(setUp())
const startingFlags = setup.value.flags
const field = computed(() => {
  const { view, sample, flags } = setup.value
  const { required, readonly, disabled } = flags
  return { view, min: sample.min, max: sample.max, required, readonly, disabled }
})
const Code = () => h('demo-code', { name: 'Amount.vue', code: codeFor('vue', setup.value) })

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
    <Code />
  </section>
</template>
