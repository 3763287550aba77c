import { expect, test } from '../support/test.js'

/** Each page, with its clear button. */
const PAGES = {
  vue: {
    VuetifyPage: '.v-field__clearable .v-icon',
    ElementPlusPage: '.el-input__clear',
    TwoRootsPage: '.clear',
    IonicPage: '.clear',
  },
  svelte: { ShadcnPage: '.clear' },
  angular: { MaterialPage: '.clear', IonicPage: '.clear' },
  react: {
    MuiPage: '.clear',
    AntdPage: '.ant-input-clear-icon',
    InlineRefPage: '.clear',
    ChakraPage: '.clear',
    ReactAriaPage: '.clear',
  },
}
const IN_DIALOG = ['MaterialPage', 'MuiPage', 'AntdPage']

/** What the input's form sends. */
const submit = (input) =>
  input.evaluate(({ form }) => {
    let sent
    const record = (event) => (event.preventDefault(), (sent = [...new FormData(form)]))
    form.addEventListener('submit', record, { once: true })
    form.requestSubmit()
    return sent
  })

async function journey(app, page, clearButton) {
  await app.open(page)
  const input = app.page.getByRole('textbox', { name: 'Height' })
  const model = app.page.locator('output')
  async function expectBoth(text, value = text) {
    await expect(input).toHaveValue(text)
    await expect(model).toHaveText(value)
  }

  await input.click()
  await expectBoth('180')
  await app.type(input, `5' 11"`)
  await expectBoth(`5' 11"`, '180.34')
  await input.blur()
  await expectBoth('180.34')
  await app.button('Render').click()
  await expectBoth('180.34')
  await app.button('Load').click()
  await expectBoth('165')

  for (const text of ['166', '167', '168']) {
    await input.press('ArrowUp')
    await expectBoth(text)
  }
  await expect(app.page.locator('span[aria-live]', { hasText: 'centimeters' })).toHaveCount(1)
  await app.keyboard.press('ArrowLeft')
  await app.keyboard.type('.50')
  await expectBoth('16.508')
  await app.keyboard.press('Escape')
  await expectBoth('168')

  await input.hover()
  await app.page.locator(clearButton).dispatchEvent('click')
  await expectBoth('')
  await app.type(input, '300')
  await input.blur()
  await expect(app.page.getByText('Enter at most 250 cm.')).toBeVisible()
  await expectBoth('300', '')

  await app.button('Inches').click()
  await expect(app.page.getByText(/Enter at most 98[.\d]* in\./)).toBeVisible()
  await app.type(input, '70')
  expect(await submit(input)).toEqual([['height', '177.8']])
  await expectBoth('70', '177.8')

  if (!IN_DIALOG.includes(page)) return
  await app.type(input, 'x')
  await input.press('Escape')
  await app.settle(400)
  await input.press('Escape')
  await expect(input).toBeHidden()
}

test('one journey passes on each design system', async ({ app }) => {
  for (const [page, clearButton] of Object.entries(PAGES[app.framework]))
    await test.step(page, () => journey(app, page, clearButton))
})
