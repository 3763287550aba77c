<script setup lang="ts">
import { useQuantity, useUnitPreferences } from '@unitfield/vue'
import { h, type VNode } from 'vue'
import { codeFor } from '../shared/playground/code'
import type { Setup } from '../shared/playground/setup'

const props = defineProps<{ setup: Setup }>()
// `useQuantity` follows one view, so the page makes this component anew for each kind.
const view = useQuantity(props.setup.view)
const preferences = useUnitPreferences(props.setup.preferences)
const Code = (): VNode =>
  h('demo-code', { name: 'Amount.vue', code: codeFor('vue', { ...props.setup, view, preferences }) })
</script>

<template>
  <Code />
</template>
