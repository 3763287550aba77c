import { expect, q, test } from '../support/test.js'

test('commit tidies the text, and the model keeps every digit', async ({ app }) => {
  const input = await app.field({ precision: { decimals: 1 } })
  await app.type(input, '1,23456', 'Tab')
  await expect(input).toHaveValue('1.2')
  await app.model().toEqual(q(1.23456, 'centimetre'))
})

test('Enter commits before the form submits', async ({ app }) => {
  const input = await app.field({ name: 'size' })
  await app.type(input, '2 m', 'Enter')
  await app.submissions().toEqual([[['size', '2|metre']]])
  await expect(input).toHaveValue('200')
})

test('a typed unit on offer becomes the display unit, and any other is converted', async ({ app }) => {
  const input = await app.field({ units: ['centimetre', 'foot+inch'] })
  await app.type(input, '2 m', 'Enter')
  await expect(input).toHaveValue('200')
  await expect(app.select()).toHaveValue('centimetre')
  await app.type(input, `5'11`, 'Enter')
  await expect(input).toHaveValue('5 ft 11 in')
  await expect(app.select()).toHaveValue('foot+inch')
})

test('out-of-range text stays, and the model goes back to the last commit', async ({ app }) => {
  const input = await app.field({ max: q(500, 'centimetre') })
  await app.type(input, '999', 'Enter')
  await expect(app.error()).toHaveText('Enter at most 500 cm.')
  await expect(input).toHaveValue('999')
  await app.model().toEqual(q(100, 'centimetre'))
  await app.button('Submit').click()
  await app.submissions().toEqual([])
  await app.type(input, '499', 'Enter')
  await expect(app.error()).toBeEmpty()
  await app.submissions().toHaveLength(1)
})

test('unreadable text stays, with a message that the application can replace', async ({ app }) => {
  const input = await app.field({ messages: { 'unknown-unit': 'Which unit?' }, echo: 'late' })
  await app.type(input, '12 kg', 'Tab')
  await app.settle(1200)
  await expect(app.error()).toHaveText('Which unit?')
  await expect(input).toHaveValue('12 kg')
  await app.model().toEqual(q(100, 'centimetre'))
})

test('a required field says so only once it has been edited or submitted', async ({ app }) => {
  const input = await app.field({ value: null, required: true })
  await input.focus()
  await input.blur()
  await expect(app.error()).toBeEmpty()
  await app.button('Submit').click()
  await expect(app.error()).toHaveText('Enter an amount.')
  await app.submissions().toEqual([])
})

test('Escape restores the last commit, and blank is null', async ({ app }) => {
  const input = await app.field()
  await app.type(input, '42', 'Enter')
  await app.type(input, '77', 'Escape')
  await expect(input).toHaveValue('42')
  await app.model().toEqual(q(42, 'centimetre'))
  await app.type(input, '', 'Tab')
  await app.model().toBeNull()
})

test('focus and blur emit nothing', async ({ app }) => {
  const input = await app.field({
    kind: 'Mass',
    value: q(180, 'pound'),
    unit: 'kilogram',
    precision: { decimals: 1 },
  })
  await input.focus()
  await app.keyboard.press('Enter')
  await input.blur()
  await app.settle()
  await expect(input).toHaveValue('81.6')
  expect(await app.run(() => window.scene.events)).toEqual([])
})

test('a field with no value prop keeps its own', async ({ app }) => {
  const [input] = await app.show([{ kind: 'Length', defaultValue: q(3, 'metre') }])
  await expect(input).toHaveValue('3')
  await app.type(input, '4', 'Tab')
  await app.settle(1200)
  await expect(input).toHaveValue('4')
  await app.button('Reset').click()
  await expect(input).toHaveValue('3')
})

test('props may change at any time', async ({ app }) => {
  const input = await app.field({ value: q(1.5, 'metre') })
  await app.set({ locale: 'de-DE' })
  await expect(input).toHaveValue('1,5')
  await app.set({ unit: 'centimetre', max: q(1, 'metre') })
  await expect(input).toHaveValue('150')
  await expect(app.error()).toHaveText('Enter at most 100 cm.')
  await app.set({ max: null, readonly: true })
  await expect(app.error()).toBeEmpty()
  await expect(input).not.toBeEditable()
  await app.changes().toEqual([])
})

test('a reader lets the field take arithmetic', async ({ app }) => {
  const input = await app.field({ unit: 'millimetre', arithmetic: true })
  await app.type(input, '10 + 2 in', 'Tab')
  await expect(input).toHaveValue('60.8')
})
