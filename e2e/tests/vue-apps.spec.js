import { expect, test } from '../support/test.js'

test('app-wide preferences, v-model.lazy and scoped styles reach the field', async ({ app }) => {
  await app.open('AppPage')
  const input = app.input('Lazy')
  await expect(input).toHaveValue('100')
  await expect(input).toHaveCSS('letter-spacing', '3px')
  await expect(input).not.toHaveAttribute('modelmodifiers')
  await app.type(input, '50')
  await app.settle()
  await expect(app.page.locator('#height')).toHaveText('254')
  await input.blur()
  await expect(app.page.locator('#height')).toHaveText('127')
})

test('the drop-in works in data()', async ({ app }) => {
  await app.open('AppPage')
  await app.button('Double').click()
  await expect(app.page.locator('#drop-in')).toHaveText('200')
})

test("with Tailwind's layers in order, the field has its border and utilities win", async ({ app }) => {
  await app.open('TailwindPage')
  await expect(app.page.locator('[data-part=control]')).toHaveCSS('border-top-width', '1px')
  await expect(app.input('Height')).toHaveCSS('padding-left', '32px')
})

test("`.number`, Reka's order of events and a reset listener each get what they ask for", async ({ app }) => {
  await app.open('ContractsPage')
  await app.type(app.input('Stature'), '100', 'Enter')
  await expect(app.error()).toContainText('at most')
  await app.type(app.input('Width'), '25', 'Enter')
  await app.page.getByRole('slider').focus()
  for (let count = 0; count < 2; count++) await app.keyboard.press('ArrowRight')
  await app.button('Reset').click()
  await expect(app.page.locator('output')).toHaveText(
    JSON.stringify({ height: '100 in', size: [30, 25, 10], heat: 23, depth: null }),
  )
})
