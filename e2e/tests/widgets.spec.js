import { expect, q, test } from '../support/test.js'

const views = { distance: { kind: 'Length', quantity: q(1500, 'metre') } }
const text = (app) => app.page.locator('[data-unitfield=text]')

test('other attributes reach the input', async ({ app }) => {
  const input = await app.field({
    id: 'mine',
    placeholder: 'Size',
    title: 'First',
    'aria-describedby': 'hint',
  })
  await expect(input).toHaveAttribute('placeholder', 'Size')
  await expect(input).toHaveAttribute('aria-describedby', 'mine-unit hint')
  await expect(app.page.locator('#mine')).toHaveJSProperty('tagName', 'INPUT')
  await app.set({ title: 'Second' })
  await expect(input).toHaveAttribute('title', 'Second')
})

test("the behaviour goes on the application's own input", async ({ app }) => {
  const input = await app.field({ widget: 'own', unit: 'centimetre', name: 'own' })
  await expect(input).toHaveValue('100')
  await app.type(input, '1 ft', 'Enter')
  await expect(input).toHaveValue('30.48')
  await app.model().toEqual(q(1, 'foot'))
  await app.submissions().toEqual([[['own', '1|foot']]])
  await app.type(input, 'x', 'Tab')
  await expect(app.error()).not.toBeEmpty()
  await app.button('Reset').click()
  await expect(input).toHaveValue('100')
})

test('UnitSelect has localised labels, groups a long list, and binds its unit', async ({ app }) => {
  const units = [
    'millimetre',
    'centimetre',
    'metre',
    'kilometre',
    'inch',
    'foot',
    'yard',
    'mile',
    'nauticalMile',
  ]
  await app.show([{ widget: 'select', label: 'Unit', kind: 'Length', value: 'foot', units, locale: 'de-DE' }])
  await expect(app.select().locator('option:checked')).toHaveText('Fuß')
  await expect(app.select().locator('optgroup')).toHaveCount(3)
  await app.select().selectOption('mile')
  await app.model().toBe('mile')
  await app.button('Reset').click()
  await app.settle()
  await expect(app.select()).toHaveValue('mile')
  await app.set({ value: 'inch' })
  await expect(app.select()).toHaveValue('inch')
})

test('a dropdown, a picker and a text follow one view', async ({ app }) => {
  await app.show(
    [
      { widget: 'select', label: 'Unit', view: 'distance' },
      { widget: 'picker', view: 'distance' },
      { widget: 'text', view: 'distance' },
    ],
    { views },
  )
  await expect(text(app)).toHaveText('1,500 m')
  await expect(app.page.locator('[data-best]')).toContainText('1.5 km')
  await app.select().selectOption('centimetre')
  await expect(app.radio('150,000 cm')).toBeChecked()
  await app.radio('Automatic').check()
  await expect(text(app)).toHaveText('1.5 km')
  await app.run(() => (window.scene.views.distance.metre = 0.02))
  await expect(text(app)).toHaveText('2 cm')
  await expect(app.select()).toHaveValue('centimetre')
  await app.expectAccessible()
})

test('BestUnitPicker works on plain data, by keyboard', async ({ app }) => {
  await app.show([
    { widget: 'picker', kind: 'Length', quantity: q(1500, 'metre'), units: ['metre', 'kilometre'] },
  ])
  await app.radio('Automatic').press('ArrowDown')
  await app.settle()
  await expect(app.radio('1,500 m')).toBeChecked()
  await app.changes().toEqual(['metre'])
})

test('the toggle flips everything under the provider', async ({ app }) => {
  const [, input] = await app.show(
    [
      { widget: 'toggle' },
      { kind: 'Length', value: q(180, 'centimetre'), usage: 'person-height', precision: { decimals: 0 } },
      { widget: 'text', kind: 'Temperature', value: 20, modelUnit: 'celsius' },
    ],
    { preferences: { system: 'metric' } },
  )
  await app.radio('US').check()
  await expect(input).toHaveValue('5 ft 11 in')
  await expect(text(app)).toHaveText(/^68\s?°F$/)
  await app.run(() => (window.scene.preferences.system = 'metric'))
  await expect(app.radio('Metric')).toBeChecked()
  await expect(input).toHaveValue('180')
  await app.changes().toEqual([])
})

test('a change of kind leaves nothing of the old one behind', async ({ app }) => {
  const [input] = await app.show([{ kind: 'Length', units: ['metre', 'foot'] }], {
    views: { mass: { kind: 'Mass', quantity: q(2, 'pound') } },
  })
  await app.type(input, '3 ft', 'Tab')
  await app.run(() =>
    window.scene.set(0, { kind: window.scene.views.mass.constructor, units: ['gram', 'pound'] }),
  )
  await expect(app.select()).toHaveValue('gram')
  await expect(input).toHaveValue('')
})

test('preview shows how text is read, unless it is a plain number', async ({ app }) => {
  const input = await app.field({ preview: true })
  for (const [typed, reading] of [
    [`5' 11"`, '180.34 cm'],
    ['3,450', '3450 cm'],
    ['34.5', ''],
    ['x', ''],
  ]) {
    await app.type(input, typed)
    await expect(app.page.locator('[data-part=preview]')).toHaveText(reading)
  }
})

test('a minus stays left of its digits on a right-to-left page', async ({ app }) => {
  await app.show(
    ['en-US', 'ar-EG', 'he-IL'].map((locale) => ({
      widget: 'text',
      kind: 'Length',
      value: q(-5, 'metre'),
      locale,
    })),
  )
  const isLeft = await text(app).evaluateAll((amounts) => {
    document.dir = 'rtl'
    return amounts.map((amount) => {
      const node = document.createTreeWalker(amount, NodeFilter.SHOW_TEXT).nextNode()
      const minus = node.data.indexOf('-')
      const leftOf = (at) => {
        const range = new Range()
        range.setStart(node, at)
        range.setEnd(node, at + 1)
        return range.getBoundingClientRect().left
      }
      return leftOf(minus) < leftOf(minus + 1)
    })
  })
  expect(isLeft).toEqual([true, true, true])
})

test('each display unit can have its own precision and step', async ({ app }) => {
  const byUnit = {
    inch: { precision: { fraction: 16 }, step: 0.0625 },
    millimetre: { precision: { decimals: 1 }, step: 0.5 },
  }
  const input = await app.field({
    value: 25.4,
    modelUnit: 'millimetre',
    units: ['millimetre', 'inch'],
    byUnit,
  })
  await app.select().selectOption('inch')
  await input.press('ArrowUp')
  await expect(input).toHaveValue('1 1/16')
  await app.select().selectOption('millimetre')
  await expect(input).toHaveValue('27.0')
  await input.press('ArrowDown')
  await app.model().toBe(26.5)
})

test('a change of language reaches every widget, and an error that is showing', async ({ app }) => {
  const field = { kind: 'Length', value: q(1, 'metre'), max: q(2, 'metre'), units: ['metre', 'foot'] }
  const [input] = await app.show([field, { widget: 'toggle' }], { preferences: { system: 'metric' } })
  await app.type(input, '3', 'Tab')
  await expect(app.error()).toHaveText('Enter at most 2 m.')
  for (const [locale, message, unit, metric] of [
    ['de', 'Geben Sie höchstens 2 m ein.', 'Einheit', 'Metrisch'],
    ['ja', '2 m以下で入力してください。', '単位', 'メートル法'],
  ]) {
    await app.run((tag) => {
      const { preferences, packs } = window.scene
      Object.assign(preferences, { locale: tag, languages: [...preferences.languages, packs[tag]] })
    }, locale)
    await expect(app.error()).toHaveText(message)
    await expect(app.page.getByRole('combobox', { name: unit })).toBeVisible()
    await expect(app.radio(metric)).toBeChecked()
  }
  await app.type(input, 'x', 'Tab')
  await app.run(() => (window.scene.preferences.locale = 'de'))
  await expect(app.error()).toHaveText('Geben Sie eine Zahl ein.')
  await app.type(input, '150 Zentimeter', 'Tab')
  await app.model().toEqual(q(150, 'centimetre'))
})

test('a form neither submits nor resets a choice of units', async ({ app }) => {
  await app.show(
    [
      { widget: 'toggle' },
      { widget: 'select', kind: 'Mass', label: 'Mass', value: 'gram' },
      { kind: 'Length', name: 'depth', unit: 'inch', units: ['metre', 'inch'] },
    ],
    { preferences: { system: 'metric' } },
  )
  const mass = app.page.getByRole('combobox', { name: 'Mass' })
  await app.radio('US').check()
  await mass.selectOption('ounce')
  await app.select().selectOption('metre')
  expect(await app.formEntries()).toEqual([['depth', '']])
  await app.button('Reset').click()
  await expect(app.select()).toHaveValue('inch')
  await app.button('Reset').click()
  await expect(app.select()).toHaveValue('inch')
  await expect(app.radio('US')).toBeChecked()
  await expect(mass).toHaveValue('ounce')
})
