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
