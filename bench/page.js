// Runs in the browser. Each contender is a number field in Vue.
import { Length } from '@unitfield/views'
import { QuantityInput } from '@unitfield/vue'
import { NumberFieldInput, NumberFieldRoot } from 'reka-ui'
import { createApp, h, nextTick, ref } from 'vue'

const modelOf = (value) => ({
  modelValue: value.value,
  'onUpdate:modelValue': (next) => (value.value = next),
})

const FIELDS = {
  unitfield: (value, locale) =>
    h(QuantityInput, { ...modelOf(value), kind: Length, modelUnit: 'metre', locale }),
  reka: (value, locale) => h(NumberFieldRoot, { ...modelOf(value), locale }, () => h(NumberFieldInput)),
  bare: (value) =>
    h('div', h('input', { value: value.value, onInput: (event) => (value.value = event.target.value) })),
}

/** The milliseconds to mount some fields, without layout. */
globalThis.mount = async (contender, count, locale) => {
  const start = performance.now()
  const values = Array.from({ length: count }, (_, index) => ref(index + 0.5))
  const render = () => values.map((value) => FIELDS[contender](value, locale))
  createApp({ render }).mount(document.body.appendChild(document.createElement('div')))
  await nextTick()
  return performance.now() - start
}

/** The milliseconds from an edit to the end of the render that it causes. */
globalThis.type = async (text) => {
  const input = document.querySelector('input')
  input.focus()
  const start = performance.now()
  input.dispatchEvent(new InputEvent('beforeinput', { bubbles: true, data: text }))
  input.value = text
  input.dispatchEvent(new InputEvent('input', { bubbles: true }))
  await nextTick()
  return performance.now() - start
}
