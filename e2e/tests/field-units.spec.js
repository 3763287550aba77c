import { expect, q, test } from '../support/test.js'

const WEIGHT = { kind: 'Mass', value: q(180, 'pound'), units: ['kilogram', 'pound', 'stone+pound'] }

test('the dropdown converts what is shown and emits no change', async ({ app }) => {
  const input = await app.field({ ...WEIGHT, bindUnit: true })
  for (const [unit, text] of [
    ['kilogram', '81.6466'],
    ['stone+pound', '12 st 12 lb'],
    ['pound', '180'],
  ]) {
    await app.select().selectOption(unit)
    await expect(input).toHaveValue(text)
    await input.focus()
    await input.blur()
  }
  expect(await app.run(() => window.scene.events)).toEqual([
    ['unit', 'kilogram'],
    ['unit', 'stone+pound'],
    ['unit', 'pound'],
  ])
})

test('1,000 toggles of the system emit no change, and undo a pick', async ({ app }) => {
  const input = await app.field({ ...WEIGHT, bindUnit: true }, { preferences: { system: 'us' } })
  await app.select().selectOption('stone+pound')
  await app.run(async () => {
    for (let toggle = 0; toggle <= 1000; toggle++)
      await (window.scene.preferences.system = toggle % 2 ? 'us' : 'metric')
  })
  await expect(input).toHaveValue('81.6466')
  await expect(app.select()).toHaveValue('kilogram')
  await app.changes().toEqual([])
})

test('keep-number keeps the digits', async ({ app }) => {
  const input = await app.field({ ...WEIGHT, unitChange: 'keep-number' })
  await app.type(input, '75')
  await app.select().selectOption('kilogram')
  await app.model().toEqual(q(75, 'kilogram'))
  await expect(input).toHaveValue('75')
})

test('an automatic unit holds still while the field has focus', async ({ app }) => {
  const input = await app.field({ value: q(900, 'metre'), unit: 'best' })
  await app.type(input, '1500', 'ArrowUp')
  await expect(input).toHaveValue('1501')
  await input.blur()
  await expect(input).toHaveValue('1.501')
})

test('stepping 1 mm down to 0 and up again stays in mm', async ({ app }) => {
  const input = await app.field({ value: q(1, 'millimetre'), unit: 'best' })
  for (const key of ['ArrowDown', 'ArrowUp']) {
    await input.press(key)
    await input.blur()
  }
  await app.changes().toEqual([q(0, 'millimetre'), q(1, 'millimetre')])
})

test('limits are compared exactly across units', async ({ app }) => {
  const input = await app.field({
    kind: 'Temperature',
    value: null,
    unit: 'fahrenheit',
    min: q(-30, 'celsius'),
    max: q(10, 'celsius'),
  })
  for (const degrees of [32, 50, -22]) {
    await app.type(input, `${degrees}`, 'Tab')
    await app.model().toEqual(q(degrees, 'fahrenheit'))
  }
  await app.type(input, '50.000001', 'Tab')
  await expect(app.error()).toHaveText(/at most 50\s?°F/)
})

test('the limit in a message is itself accepted', async ({ app }) => {
  const input = await app.field({
    value: 0.5,
    modelUnit: 'metre',
    unit: 'inch',
    max: 1,
    precision: { decimals: 1 },
  })
  await app.type(input, '39.4', 'Tab')
  await expect(app.error()).toHaveText('Enter at most 39.3 in.')
  await app.type(input, '39.3', 'Tab')
  await app.model().toBe(0.99822)
})

test('0 mpg shows no Infinity', async ({ app }) => {
  const views = { economy: { kind: 'FuelEconomy', quantity: q(18, 'kilometrePerLitre') } }
  const [mpg, litres] = await app.show(
    [
      { view: 'economy', unit: 'milePerGallonUS' },
      { view: 'economy', unit: 'litrePer100Kilometre' },
    ],
    { views },
  )
  await expect(litres).toHaveValue('5.55556')
  await app.type(mpg, '0', 'Tab')
  await app.settle()
  await expect(litres).not.toHaveValue(/Inf|∞|NaN/)
  await expect(app.page.locator('body')).not.toContainText(/Inf|∞|NaN/)
})
