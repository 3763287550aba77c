import { expect, test } from '../support/test.js'

test.beforeEach(({ app }) => app.native())

test('a tracked view binds to a plain input, both ways', async ({ app }) => {
  const inches = app.page.getByLabel('Inches', { exact: true })
  await app.type(inches, '2')
  await expect(app.page.locator('#millimetres')).toHaveText('50.8')
  await app.run(() => (window.scene.views.width.yard = 1))
  await expect(inches).toHaveValue('36')
})

test("views work inside the framework's own state: reactive(), Pinia, $state", async ({ app }) => {
  await app.type(app.input('Plain'), '3')
  await expect(app.input('Plain in inches')).toHaveValue('36')
  await app.type(app.input('Stored'), '1.50')
  await expect(app.page.locator('#stored')).toHaveText('150')
  await expect(app.input('Stored')).toHaveValue('1.50')
})

test('value and unit bind both ways', async ({ app }) => {
  await app.button('Mutate').click()
  await expect(app.input('Bound')).toHaveValue('7')
  await app.type(app.input('Bound'), '3 ft', 'Tab')
  await expect(app.page.locator('#bound')).toHaveText('3 foot in foot')
  await app.select().selectOption('metre')
  await expect(app.page.locator('#bound')).toHaveText('3 foot in metre')
})

for (const widget of ['input', 'parts', 'slider'])
  test(`a script can drive ${widget} by its handle`, async ({ app }) => {
    await app.show([{ widget, kind: 'Length', modelUnit: 'centimetre', value: 180, min: 100, max: 200 }])
    const call = (name, ...given) =>
      app.run(([method, values]) => void window.scene.handle[method](...values), [name, given])
    await call('setText', '1.5 m')
    await call('commit')
    await call('step', 2)
    await app.commits().toEqual([150, 152])
    await call('setAmount', { value: 3, unit: 'metre' })
    await expect.poll(() => app.run(() => window.scene.handle.validity?.code)).toBe('out-of-range')
    await call('revert')
    await expect.poll(() => app.run(() => window.scene.handle.validity)).toBe(null)
    await call('focus')
    await call('select')
    await expect(app.page.locator('[data-part=input]')).toBeFocused()
    if (widget !== 'slider')
      expect(
        await app.run(() => document.activeElement.selectionEnd - document.activeElement.selectionStart),
      ).toBe(3)
  })
