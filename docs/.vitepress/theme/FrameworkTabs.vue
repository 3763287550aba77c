<script setup>
import { defineAsyncComponent, onMounted, useId } from 'vue'
import { choose, chosen, FRAMEWORKS, recall } from './framework.js'

const { live } = defineProps({ live: { type: String, default: undefined } })
const examples = import.meta.glob('../.generated/*.vue')
const Example = live && defineAsyncComponent(examples[`../.generated/${live}.vue`])
const group = useId()
onMounted(recall)
</script>

<template>
  <div class="example">
    <div v-if="Example" class="live"><Example /></div>
    <div class="tabs">
      <div role="radiogroup" aria-label="Framework">
        <label v-for="name in FRAMEWORKS" :key="name">
          <input type="radio" :name="group" :checked="name === chosen" @change="choose(name)" />{{ name }}
        </label>
      </div>
      <div v-for="name in FRAMEWORKS" :key="name" :hidden="name !== chosen"><slot :name /></div>
    </div>
  </div>
</template>
