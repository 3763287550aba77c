import { expect, test } from '../support/test.js'

test("boxes and a slider work in React Hook Form, inside a dialog, and in Angular's forms", async ({
  app,
}) => {
  await app.open('ControlsPage')
  const [feet, inches, slider] = [app.input('feet'), app.input('inches'), app.page.getByRole('slider')]
  const status = app.page.locator('#form')
  await expect(slider).toHaveValue('30')
  await feet.focus()
  await app.keyboard.press('Tab')
  await expect(status).toHaveText('pristine')
  if (app.framework === 'angular') await expect(app.page.locator('#touched')).toHaveText('false')

  await app.type(inches, 'x', 'Escape')
  await expect(inches).toHaveValue('11')
  await app.type(inches, '14', 'Tab')
  await app.keyboard.press('ArrowUp')
  await expect(status).toHaveText('dirty')
  await app.button('Save').press('Enter')
  await app.submissions().toEqual([{ height: 74, reach: 31 }])

  await app.type(feet, '')
  await app.type(inches, '', 'Enter')
  await expect(app.error()).not.toBeEmpty()
  await app.button('Reset').press('Enter')
  await expect(inches).toHaveValue('11')
  await expect(slider).toHaveValue('30')
  await expect(app.error()).toBeEmpty()
  await expect(status).toHaveText('pristine')
  await app.submissions().toHaveLength(1)
})
