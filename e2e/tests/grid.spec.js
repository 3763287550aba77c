// The manual's AG Grid example.
import { expect, test } from '../support/test.js'

const cell = (app, row) => app.page.locator(`[row-index="${row}"] [col-id=weight]`)
const column = (app) => expect.poll(() => Promise.all([0, 1, 2].map((row) => cell(app, row).textContent())))

test('typing starts an edit, refused text keeps it open, and looking changes nothing', async ({ app }) => {
  await app.open('GridPage')
  await column(app).toEqual(['2 kg', '0.9 kg', '1.36 kg'])
  await cell(app, 0).click()
  await app.keyboard.press('5')
  await expect(app.input('Weight')).toBeFocused()
  await app.keyboard.type('0')
  await expect(app.input('Weight')).toHaveValue('50')
  await app.keyboard.type(' m')
  await app.keyboard.press('Enter')
  await expect(app.error()).toHaveText('“m” is not a unit that fits here.')
  await app.keyboard.press('Backspace')
  await app.keyboard.type('lb')
  await app.keyboard.press('Enter')
  await expect(app.input('Weight')).toHaveCount(0)
  await cell(app, 2).click()
  await app.keyboard.press('F2')
  await app.input('Weight').press('Enter')
  await app.select().selectOption('pound')
  await column(app).toEqual(['50 lb', '1.98 lb', '3 lb'])
})

test('it sorts by amount, and reads a pasted column cell by cell', async ({ app, browserName }) => {
  await app.open('GridPage')
  await app.page.locator('.ag-header-cell[col-id=weight]').click({ position: { x: 25, y: 20 } })
  await column(app).toEqual(['0.9 kg', '1.36 kg', '2 kg'])
  test.skip(browserName === 'firefox', 'A paste that a script makes carries no data there.')
  await app.open('GridPage')
  await cell(app, 0).click()
  await cell(app, 0).evaluate((element) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text', '1,5\r\nheavy\r\n250 g\r\n')
    element.dispatchEvent(new ClipboardEvent('paste', { bubbles: true, clipboardData }))
  })
  await column(app).toEqual(['1.5 kg', '0.9 kg', '0.25 kg'])
  await expect(app.page.getByText('Row 2: Enter a number.')).toBeVisible()
})
