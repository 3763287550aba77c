import { expect, q, test } from '../support/test.js'

const caret = (input) => input.evaluate((element) => element.selectionStart)

test('unfinished text survives renders', async ({ app }) => {
  const input = await app.field({ precision: { decimals: 3 } })
  for (const text of ['1.', '1.00', '-', '1 1/', '007']) {
    await app.type(input, text)
    await app.set({ title: text })
    await app.settle()
    await expect(input).toHaveValue(text)
  }
})

test('the caret stays where the person put it', async ({ app }) => {
  const input = await app.field({ echo: 'copy' })
  await app.type(input, '1234', 'ArrowLeft')
  await app.keyboard.press('ArrowLeft')
  await app.keyboard.type('.50', { delay: 30 })
  await app.model().toEqual(q(12.5034, 'centimetre'))
  await expect(input).toHaveValue('12.5034')
  expect(await caret(input)).toBe(5)
})

test('native undo works', async ({ app }) => {
  const input = await app.field()
  await app.type(input, '7')
  await app.model().toEqual(q(7, 'centimetre'))
  await app.keyboard.press('ControlOrMeta+z')
  await expect(input).toHaveValue('100')
  await app.model().toEqual(q(100, 'centimetre'))
})

test('nothing is read or written during a real IME composition', async ({ app, browserName }) => {
  test.skip(browserName !== 'chromium', 'WebDriver BiDi cannot drive an IME')
  const input = await app.field()
  await input.selectText()
  const session = await app.page.context().newCDPSession(app.page)
  await session.send('Input.imeSetComposition', { text: '１２', selectionStart: 2, selectionEnd: 2 })
  await app.set({ precision: { decimals: 2 } })
  await app.settle()
  await expect(input).toHaveValue('１２')
  await app.changes().toEqual([])
  await session.send('Input.insertText', { text: '１２' })
  await app.changes().toEqual([q(12, 'centimetre')])
})

test('keys wait for the end of a composition', async ({ app }) => {
  const input = await app.field()
  await input.focus()
  await input.dispatchEvent('compositionstart')
  await app.type(input, '12', 'Escape')
  await app.changes().toEqual([])
  await input.dispatchEvent('compositionend')
  await app.changes().toEqual([q(12, 'centimetre')])
})

test('each readable edit reaches the model and linked fields at once', async ({ app }) => {
  const views = { length: { kind: 'Length', quantity: null } }
  const [feet, centimetres] = await app.show(
    [
      { view: 'length', unit: 'foot+inch' },
      { view: 'length', unit: 'centimetre' },
    ],
    { views },
  )
  await app.type(feet, `5'`)
  await expect(centimetres).toHaveValue('152.4')
  await app.keyboard.type(` 11"`)
  await expect(centimetres).toHaveValue('180.34')
  await app.model().toEqual(q(71, 'inch'))
})

test('unreadable text leaves the model alone, with no error before commit', async ({ app }) => {
  const input = await app.field()
  await app.type(input, 'abc')
  await app.settle()
  await app.changes().toEqual([])
  await expect(app.error()).toBeEmpty()
  await expect(input).not.toHaveAttribute('aria-invalid', 'true')
})

for (const [name, props, model] of [
  ['late', { echo: 'late' }, q(12.5, 'centimetre')],
  ['as a copy', { echo: 'copy' }, q(12.5, 'centimetre')],
  ['late, in the model unit', { echo: 'late', value: 1, modelUnit: 'foot', unit: 'centimetre' }, 1250 / 3048],
]) {
  test(`an echo that comes ${name} leaves the text alone`, async ({ app }) => {
    const input = await app.field(props)
    await input.selectText()
    await app.keyboard.type('12.50', { delay: 60 })
    await app.model().toEqual(model)
    await app.settle(200)
    await expect(input).toHaveValue('12.50')
  })
}

test('a different value from outside replaces the text', async ({ app }) => {
  const input = await app.field()
  await app.type(input, '12.')
  await app.set({ value: q(30, 'centimetre') })
  await expect(input).toHaveValue('30')
  await app.set({ value: null })
  await expect(input).toHaveValue('')
})

test('a change that the application refuses is taken back after commit', async ({ app }) => {
  const input = await app.field({ echo: 'never' })
  await app.type(input, '12', 'Tab')
  await expect(input).toHaveValue('100')
})

test('editable text has no group marks, and a unit only when mixed', async ({ app }) => {
  const value = q(1500.5, 'inch')
  const [plain, german, mixed] = await app.show([
    { kind: 'Length', value },
    { kind: 'Length', value, locale: 'de-DE' },
    { kind: 'Length', value, unit: 'foot+inch' },
  ])
  await expect(plain).toHaveValue('1500.5')
  await expect(german).toHaveValue('1500,5')
  await expect(mixed).toHaveValue('125 ft 0.5 in')
})

test('a paste of two lines is not joined into one number', async ({ app }) => {
  const input = await app.field()
  await input.selectText()
  await input.evaluate((element) => {
    const clipboardData = { getData: () => '120\r\n450\r\n' }
    element.dispatchEvent(Object.assign(new Event('paste', { cancelable: true }), { clipboardData }))
  })
  await input.blur()
  await expect(app.error()).toContainText('is not one amount')
  await app.changes().toEqual([])
})
