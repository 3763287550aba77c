import { expect, q, test } from '../support/test.js'

test('a form submits machine-readable values', async ({ app }) => {
  const [quantity, number] = await app.show([
    { kind: 'Length', value: null, unit: 'metre', name: 'a', locale: 'de-DE' },
    { kind: 'Length', value: null, modelUnit: 'metre', unit: 'foot', name: 'b', locale: 'de-DE' },
    { kind: 'Length', value: null, name: 'empty' },
    { kind: 'Length', value: q(1, 'metre'), name: 'off', disabled: true },
  ])
  await app.type(quantity, '1.234,5')
  await app.type(number, '2,5', 'Enter')
  await app.submissions().toEqual([
    [
      ['a', '1234.5|metre'],
      ['b', '0.762'],
      ['empty', ''],
    ],
  ])
})

test('reset restores value, unit and text', async ({ app }) => {
  const input = await app.field({ units: ['metre', 'centimetre', 'inch'], name: 'a' })
  await app.select().selectOption('inch')
  await app.type(input, '3', 'Tab')
  await app.type(input, 'junk', 'Tab')
  await app.button('Reset').click()
  await app.settle()
  await expect(input).toHaveValue('100')
  await expect(app.select()).toHaveValue('centimetre')
  await expect(app.error()).toBeEmpty()
  await app.model().toEqual(q(100, 'centimetre'))
  await app.button('Submit').click()
  await app.submissions().toEqual([[['a', '100|centimetre']]])
})

test('a disabled fieldset disables it', async ({ app }) => {
  const input = await app.field({ units: ['centimetre', 'inch'], name: 'a' })
  await app.run(() => window.scene.patch({ disabled: true }))
  await expect(input).toBeDisabled()
  await expect(app.select()).toBeDisabled()
  await app.button('Submit').click()
  await app.submissions().toEqual([[]])
})

test('label, unit and error are tied to a text box, and axe finds nothing', async ({ app }) => {
  const input = await app.field({ units: ['centimetre', 'inch'] })
  await expect(input).toHaveAccessibleDescription('centimeters')
  await input.press('ArrowUp')
  await expect(app.page.locator('span[aria-live]')).toHaveText('101 centimeters')
  await app.type(input, '?', 'Tab')
  await expect(input).toHaveAttribute('aria-invalid', 'true')
  await expect(input).toHaveAccessibleDescription(`centimeters ${await app.error().textContent()}`)
  await expect(app.error()).not.toBeEmpty()
  await app.expectAccessible()
})

const manyFields = (props) =>
  Array.from({ length: 1000 }, (_, index) => ({ label: `${index}`, ...props(index) }))

test('mounting and unmounting 1,000 fields leaves no subscriber', async ({ app }) => {
  await app.show(
    manyFields(() => ({ view: 'shared' })),
    { views: { shared: { kind: 'Length', quantity: q(1, 'metre'), watched: true } } },
  )
  expect(await app.run(() => window.scene.watchers)).toBe(1)
  await app.run(() => window.unmount())
  await expect.poll(() => app.run(() => window.scene.watchers)).toBe(0)
})

test('among 1,000 fields, a key press renders only the edited and the linked one', async ({ app }) => {
  const views = Object.fromEntries(
    Array.from({ length: 500 }, (_, index) => [`v${index}`, { kind: 'Length', quantity: q(1, 'metre') }]),
  )
  await app.show(
    manyFields((index) => ({ view: `v${index % 500}`, units: ['metre'], probe: true })),
    { views },
  )
  const inputs = app.page.locator('input')
  await inputs.nth(7).selectText()
  await app.settle(200)
  await app.run(() => window.scene.rendered.clear())
  await app.keyboard.type('5')
  await expect(inputs.nth(507)).toHaveValue('5')
  await app.settle(200)
  expect(await app.run(() => [...window.scene.rendered].sort((a, b) => a - b))).toEqual([7, 507])
})

test('what a person typed is only ever text', async ({ app }) => {
  const input = await app.field()
  await app.type(input, '1 <img src=x>', 'Tab')
  await expect(app.error()).toContainText('<img')
  await expect(app.page.locator('img')).toHaveCount(0)
})

test('a unit that the application has set outlasts a reset', async ({ app }) => {
  const input = await app.field({ unit: 'centimetre' })
  await app.set({ unit: 'inch' })
  await expect(input).toHaveValue('39.3701')
  await app.button('Reset').click()
  await app.type(input, '12', 'Tab')
  await app.model().toEqual(q(12, 'inch'))
})

test('a reset goes to a defaultValue that follows the record', async ({ app }) => {
  const input = await app.field({ modelUnit: 'centimetre', value: 180, defaultValue: 180 })
  await app.set({ value: 170, defaultValue: 170 })
  await app.type(input, '160', 'Tab')
  await app.button('Reset').click()
  await app.model().toBe(170)
})
