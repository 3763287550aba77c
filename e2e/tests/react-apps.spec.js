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
  await app.type(app.input('Own'), '127')
  // React renders what is hidden when it has time.
  await expect(app.page.locator('[name=hidden]')).toHaveValue('50')
  await app.keyboard.press('Enter')
  await app.submissions().toMatchObject([{ hidden: '127' }])
})

test("React Aria's reset after an action, and its own validity, change nothing", async ({ app }) => {
  await app.open('ReactAriaPage')
  await app.button('Inches').click()
  await app.type(app.input('Height'), '70', 'Enter')
  await app.submissions().toEqual([[['height', '177.8']]])
  await app.settle(200)
  await expect(app.page.locator('output')).toHaveText('177.8')
  await app.type(app.input('Height'), '300', 'Enter')
  await app.settle(200)
  await app.submissions().toHaveLength(1)
})

test('Base UI, Formik and Conform get the amount, and hear of a blur', async ({ app }) => {
  await app.open('LibrariesPage')
  await app.type(app.input('Base UI'), '70', 'Enter')
  await expect(app.page.locator('output')).toHaveText('{"height":{"value":70,"unit":"inch"}}')
  await app.type(app.input('Formik'), '170', 'Tab')
  await expect(app.page.locator('#touched')).toHaveText('{"height":true}')
  await app.type(app.input('Conform'), '300', 'Tab')
  await expect(app.page.locator('#conform')).toHaveText('Enter at most 250 cm.')
})

test("a row that is removed with refused text leaves the next row's dose alone", async ({ app }) => {
  await app.open('LibrariesPage')
  await app.type(app.input('Dose').first(), '7x', 'F2')
  await app.settle()
  await expect(app.page.locator('#doses')).toHaveText('[{"mass":30}]')
})

test('a lazy part hydrates as the server drew it, though the preferences have changed since', async ({
  app,
}) => {
  const fields = [{ kind: 'Length', value: 180, modelUnit: 'centimetre', label: 'A' }]
  const hydrate = await app.showFromServer({ fields, preferences: { system: 'metric' }, isLazy: true })
  await app.run(() => void (window.loading = new Promise((resolve) => (window.finishLoading = resolve))))
  await hydrate()
  await app.setSystem('us')
  await app.input('A').evaluate((input) => (input.value = '127'))
  await app.run(() => window.finishLoading((window.loading = undefined)))
  await app.model().toBe(127)
  await expect(app.input('A')).toHaveValue('50')
})
