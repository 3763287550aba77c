// These run on Angular 21 too.
import { expect, test } from '../support/test.js'

test('refused text stops a submit, and a reset drops it', async ({ app }) => {
  await app.open('SignalFormPage')
  await app.type(app.input('Weight'), '50')
  await app.button('Send').click()
  await expect(app.error()).toHaveText('Enter at most 30 kg.')
  await expect(app.page.locator('output')).toHaveText('')
  await app.button('Reset').click()
  await expect(app.input('Weight')).toHaveValue('2')
  await app.button('Send').click()
  await expect(app.page.locator('output')).toHaveText('{"first":2,"second":2}')
})

test('another field with the same value drops what was typed', async ({ app }) => {
  await app.open('SignalFormPage')
  await app.type(app.input('Weight'), 'x')
  await app.button('Next').click()
  await expect(app.input('Weight')).toHaveValue('2')
})
