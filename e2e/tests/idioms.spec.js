import { expect, q, test } from '../support/test.js'

test("label, hint and error take the framework's own content", async ({ app }) => {
  await app.open('IdiomsPage')
  const input = app.input('Rich')
  await expect(input).toHaveAccessibleDescription('meters Without shoes')
  await expect(input).not.toHaveAttribute('aria-invalid')
  await app.button('Fail').click()
  await expect(input).toHaveAccessibleDescription('meters Without shoes Taken')
  await expect(input).toHaveAttribute('aria-invalid', 'true')
  await app.expectAccessible()
})

test("the field's own error shows over the application's, and the root takes attributes", async ({ app }) => {
  const input = await app.field({ hint: 'Barefoot', error: 'Taken', rootProps: { 'data-row': '1' } })
  await expect(app.page.locator('[data-unitfield][data-row][data-invalid]')).toBeVisible()
  await expect(input).toHaveAccessibleDescription('centimeters Barefoot Taken')
  await app.type(input, 'x', 'Tab')
  await expect(app.error()).toHaveText('Enter a number.')
})

test("an application's aria-invalid outlives the field's error", async ({ app }) => {
  const value = q(1, 'metre')
  const inputs = await app.show([
    { kind: 'Length', value, 'aria-invalid': 'true' },
    { kind: 'Length', value, widget: 'own', invalid: 'true' },
  ])
  for (const input of inputs) {
    await app.type(input, 'x', 'Enter')
    await app.type(input, '2', 'Enter')
    await app.settle()
    await expect(input).toHaveAttribute('aria-invalid', 'true')
  }
})

test("a reset leaves a named dropdown on the application's unit", async ({ app }) => {
  await app.field({ widget: 'select', value: 'metre', units: ['metre', 'foot'], name: 'unit', label: 'Unit' })
  await app.select().selectOption('foot')
  await app.button('Reset').click()
  await app.button('Submit').click()
  await app.submissions().toEqual([[['unit', 'foot']]])
})

test("a provider's preferences can be replaced", async ({ app }) => {
  test.skip(app.framework === 'angular', "An injector's value is never replaced")
  await app.open('IdiomsPage')
  await expect(app.page.locator('output')).toHaveText('us')
  await app.button('Replace').click()
  await expect(app.page.locator('output')).toHaveText('uk')
})

test('a one-way value comes back after an edit that is not taken', async ({ app }) => {
  const input = await app.field({ title: 'one-way', echo: 'never' })
  await app.type(input, '12', 'Tab')
  await expect(input).toHaveValue('100')
})

test('a keyed list can be reordered around a focused field', async ({ app, browserName }) => {
  test.skip(app.framework !== 'svelte', 'Only Svelte forbids a write while it moves elements')
  await app.open('IdiomsPage')
  await app.type(app.input('First'), '25x', 'F2')
  await app.type(app.input('Second'), '16x', 'F2')
  // Firefox fires no blur at an input that is moved, so the commit waits for the next one.
  if (browserName === 'firefox') for (const label of ['First', 'Second']) await app.input(label).focus()
  await app.button('Fail').focus()
  await expect(app.page.locator('#rows')).toHaveText('180,170')
})

test('a FHIR observation stays as it is when it is only looked at', async ({ app }) => {
  await app.open('RecordPage')
  const [input, record] = [app.input('Weight'), app.page.locator('output')]
  const before = await record.textContent()
  await app.select().selectOption('kilogram')
  await expect(input).toHaveValue('81.6466')
  await input.press('Enter')
  await input.blur()
  await app.settle()
  await expect(record).toHaveText(before)
  await app.type(input, '82.5', 'Tab')
  await expect(record).toHaveText(
    '{"id":"w1","value":82.5,"unit":"kg","system":"http://unitsofmeasure.org","code":"kg"}',
  )
})
