// @vitest-environment happy-dom
// The README's table: Reka's number field with `convert`, beside our field.
import { Length, Mass } from '@unitfield/views'
import { QuantityInput } from '@unitfield/vue'
import { convert } from 'convert'
import { NumberFieldInput, NumberFieldRoot } from 'reka-ui'
import { expect, test } from 'vitest'
import { createApp, h, nextTick, shallowRef } from 'vue'

/** The model after a person has been in a field, and typed `text` if there is any. */
async function visit(component, props, start, text) {
  const model = shallowRef(start)
  const bound = () => ({
    ...props,
    locale: 'en-US',
    modelValue: model.value,
    'onUpdate:modelValue': (next) => (model.value = next),
  })
  const app = createApp(() => h(component, bound(), () => h(NumberFieldInput)))
  app.mount(document.body)
  await nextTick()
  const input = document.querySelector('input')
  input.focus()
  if (text) Object.assign(input, { value: text }).dispatchEvent(new Event('input', { bubbles: true }))
  input.blur()
  await nextTick()
  app.unmount()
  return model.value
}

const glued = (...given) =>
  visit(NumberFieldRoot, { formatOptions: { maximumFractionDigits: 1 }, stepSnapping: false }, ...given)
const ours = (props, ...given) => visit(QuantityInput, { precision: { decimals: 1 }, ...props }, ...given)

test('180 lb, shown in kilograms to one decimal and tabbed through', async () => {
  expect(
    convert(await glued(convert(180, 'lb').to('kg')), 'kg')
      .to('lb')
      .toFixed(1),
  ).toBe('179.9')
  expect(await ours({ kind: Mass, modelUnit: 'pound', unit: 'kilogram' }, 180)).toBe(180)
})

test('1,5 in en-US', async () => {
  expect(await glued(null, '1,5')).toBe(15)
  expect(await ours({ kind: Length, modelUnit: 'metre' }, null, '1,5')).toBe(1.5)
})

test(`5' 11" in centimetres`, async () => {
  expect((await glued(null, `5' 11"`)) ?? null).toBe(null)
  expect(await ours({ kind: Length, modelUnit: 'centimetre' }, null, `5' 11"`)).toBe(180.34)
})

test('a foot in inches', () => {
  expect(convert(1, 'foot').to('inch')).toBe(12.000000000000002)
  expect(Length.convert(1, 'foot', 'inch')).toBe(12)
})
