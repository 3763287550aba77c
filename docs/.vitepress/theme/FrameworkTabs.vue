<script setup>
import { defineAsyncComponent, nextTick, useId } from 'vue'
import { choose, chosen, FRAMEWORKS } from './framework.js'

const { live } = defineProps({ live: { type: String, default: undefined } })
const examples = import.meta.glob('../.generated/*.vue')
const Example = live && defineAsyncComponent(examples[`../.generated/${live}.vue`])
const group = useId()

/** The tabs further up change their height too, so this scrolls to keep the pressed one where it was. */
async function pick(name, { target }) {
  const { top } = target.getBoundingClientRect()
  choose(name)
  await nextTick()
  scrollBy(0, target.getBoundingClientRect().top - top)
}
</script>

<template>
  <div class="example">
    <div v-if="Example" class="live"><Example /></div>
    <div class="tabs">
      <div role="radiogroup" aria-label="Framework">
        <label v-for="name in FRAMEWORKS" :key="name">
          <input type="radio" :name="group" :checked="name === chosen" @change="pick(name, $event)" />{{
            name
          }}
        </label>
      </div>
      <div v-for="name in FRAMEWORKS" :key="name" :hidden="name !== chosen"><slot :name /></div>
    </div>
  </div>
</template>
