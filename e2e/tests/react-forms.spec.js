import { expect, test } from '../support/test.js'

test.beforeEach(({ app }) => app.native())

test('the ref is the input', async ({ app }) => {
  await app.button('Focus').click()
  await expect(app.input('Stored')).toBeFocused()
})

test('a form action gets the values, and its reset treats fields as it does native inputs', async ({
  app,
}) => {
  for (const label of ['Controlled', 'Uncontrolled', 'Saved']) await app.type(app.input(label), '250 cm')
  await app.button('Act').click()
  await app.submissions().toContainEqual([
    ['kept', '2.5'],
    ['cleared', '2.5'],
    ['saved', '2.5'],
  ])
  await expect(app.input('Uncontrolled')).toHaveValue('1')
  await expect(app.input('Controlled')).toHaveValue('2.5')
  await expect(app.input('Saved')).toHaveValue('2.5')
})

test('onReset decides what a controlled field holds, each time', async ({ app }) => {
  await app.open('ResetPage')
  for (const text of ['175', '', 'tall']) {
    await app.type(app.input('Cleared'), text)
    await app.button('Reset Cleared').click()
    await expect(app.input('Cleared')).toHaveValue('')
    await expect(app.page.locator('#Cleared')).toHaveText('null')
  }
  await app.type(app.input('Cleared'), '170')
  await app.run(() => document.forms[0].reset())
  await app.settle()
  await expect(app.page.locator('#Cleared')).toHaveText('null')
})

test('requestFormReset leaves a controlled field alone, and a reset button does not', async ({ app }) => {
  await app.open('ResetPage')
  await app.type(app.input('Requested note'), 'sent')
  await app.type(app.input('Requested'), '175', 'Enter')
  await expect(app.input('Requested note')).toHaveValue('')
  await expect(app.input('Requested')).toHaveValue('175')
  await expect(app.page.locator('#Requested')).toHaveText('175')
  await app.button('Reset Requested').click()
  await expect(app.page.locator('#Requested')).toHaveText('180')
})

test("a form's onChange sees a list, a step in any box and Escape", async ({ app }) => {
  await app.open('ResetPage')
  const saved = expect(app.page.locator('#saved'))
  await app.type(app.input('Length'), '12 x 8 x 4', 'Tab')
  await saved.toHaveText('12;8;4')
  await app.keyboard.press('ArrowUp')
  await saved.toHaveText('12;9;4')
  await app.type(app.input('Height'), '77')
  await saved.toHaveText('12;9;77')
  await app.keyboard.press('Escape')
  await saved.toHaveText('12;9;4')
  await app.paste(app.input('Width'), '1x2x3')
  await saved.toHaveText('1;2;3')
})

test("a form's onChange sees a thumb that has stopped at the other", async ({ app }) => {
  await app.open('ResetPage')
  const { x, y, width, height } = await app.page.getByRole('slider').first().boundingBox()
  await app.page.mouse.move(x + width / 4, y + height / 2)
  await app.page.mouse.down()
  await app.page.mouse.move(x + width, y + height / 2)
  await app.page.mouse.up()
  await expect(app.page.locator('#band')).toHaveText('30;30')
})
