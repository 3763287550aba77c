import { expect, test } from '../support/test.js'

for (const page of ['HookFormPage', 'TanStackPage', 'AntdFormPage']) {
  test(`${page} submits nothing while the field shows an error, and its reset clears it`, async ({ app }) => {
    await app.open(page)
    const input = app.input('Height')
    for (const text of ['300', '12 kg']) {
      await app.type(input, text)
      await app.button('Save').click()
      await expect(app.error()).not.toBeEmpty()
    }
    await app.button('Reset').click()
    await expect(input).toHaveValue('180')
    await expect(app.error()).toBeEmpty()
    await app.type(input, '1.65 m')
    await app.button('Save').click()
    await app.submissions().toEqual([{ height: 165 }])
  })
}

test('the reset after an action leaves controlled fields alone, wherever they are rendered', async ({
  app,
}) => {
  await app.open('ActionPage')
  for (const label of ['Own', 'Outside']) await app.type(app.input(label), '80')
  await app.select().selectOption('kilogram')
  const saved = { own: '80', unit: 'kilogram', hidden: '80', outside: '80' }
  await app.button('Save').click()
  await app.settle(200)
  await app.button('Save').click()
  await app.submissions().toEqual([saved, saved])
  await app.settle(200)
  await app.button('Reset').click()
  await expect(app.input('Own')).toHaveValue('180')
})

test('an input in a hidden Activity is submitted in its stored form', async ({ app }) => {
  await app.open('ActionPage')
  await app.button('Hide').click()
  await app.type(app.input('Own'), '127', 'Enter')
  await app.submissions().toMatchObject([{ hidden: '127' }])
})
