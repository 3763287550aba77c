import { Length, Mass } from '@unitfield/views'
import { readDimensions, readRange } from '@unitfield/views/schema'
import { expect, q, test } from '../support/test.js'

const parcel = {
  widget: 'dimensions',
  kind: 'Length',
  modelUnit: 'centimetre',
  value: [30, 20, 10],
  label: 'A',
}
const band = { widget: 'range', kind: 'Mass', modelUnit: 'kilogram', value: [10, 20], label: 'A' }
const units = ['centimetre', 'inch']
const boxes = (app) => app.page.getByRole('group', { name: 'A', exact: true }).getByRole('textbox')
const texts = (app) => expect.poll(() => boxes(app).evaluateAll((all) => all.map((box) => box.value)))

async function show(app, props, more) {
  await app.show([props], more)
  return [0, 1, 2].map((index) => boxes(app).nth(index))
}

test('dimensions share a unit and a label, and looking changes nothing', async ({ app }) => {
  const [length] = await show(app, { ...parcel, units, hint: 'Outside' })
  await expect(app.input('Width')).toHaveAccessibleDescription('centimeters Outside')
  await length.focus()
  for (let box = 0; box < 3; box++) await app.keyboard.press('Tab')
  await app.select().selectOption('inch')
  await texts(app).toEqual(['11.811', '7.87402', '3.93701'])
  await app.changes().toEqual([])
  await app.type(app.input('Height'), '4', 'Enter')
  await app.model().toEqual([30, 20, 10.16])
  await app.expectAccessible()
  await app.set({ value: [1, 2], labels: ['Across', 'Down'] })
  await app.type(app.input('Down'), '1', 'Tab')
  await app.model().toEqual([1, 2.54])
})

test('a list fills every box, typed or pasted in any, as one change', async ({ app }) => {
  const [, width, height] = await show(app, { ...parcel, value: null, modelUnit: undefined, units })
  await app.paste(height, '12" × 8" × 4"')
  await texts(app).toEqual(['12', '8', '4'])
  await app.changes().toEqual([[12, 8, 4].map((value) => q(value, 'inch'))])
  await app.type(width, '30 x 20 x 10 cm')
  await texts(app).toEqual(['12', '30 x 20 x 10 cm', '4'])
  await app.keyboard.press('Tab')
  await texts(app).toEqual(['30', '20', '10'])
  await app.model().toEqual([30, 20, 10].map((value) => q(value, 'centimetre')))
})

test('limits apply to each, the box at fault is named, and Escape takes back the whole visit', async ({
  app,
}) => {
  const [length, width] = await show(app, { ...parcel, max: 100 })
  await app.type(width, '101', 'Enter')
  await expect(app.error()).toHaveText('Width: Enter at most 100 cm.')
  await expect(width).toHaveAttribute('aria-invalid', 'true')
  await expect(length).not.toHaveAttribute('aria-invalid', 'true')
  await app.submissions().toEqual([])
  await app.expectAccessible()
  await app.type(length, '5', 'Escape')
  await texts(app).toEqual(['30', '20', '10'])
  await app.model().toEqual([30, 20, 10])
  await app.commits().toEqual([])
})

test("a pick keeps every number with 'keep-number', or where all were meant in that unit", async ({
  app,
}) => {
  await show(app, { ...parcel, units, unitChange: 'keep-number' })
  await app.select().selectOption('inch')
  await app.commits().toEqual([[76.2, 50.8, 25.4]])
  const [length] = await show(app, { ...parcel, value: null, max: 100, units: ['centimetre', 'millimetre'] })
  await app.type(length, '300', 'Tab')
  await app.keyboard.type('200')
  await app.keyboard.press('Enter')
  await app.select().selectOption('millimetre')
  await app.model().toEqual([30, 20, null])
})

test('a form gets one value, needs every dimension or one end, and resets them', async ({ app }) => {
  await app.show([
    { ...parcel, name: 'parcel', required: true },
    { ...band, label: 'B', name: 'band', required: true },
  ])
  await app.type(app.input('Width'), '')
  await app.button('Submit').click()
  await expect(app.error()).toHaveText('Width: Enter an amount.')
  await app.type(app.input('Width'), '2.5')
  await app.type(app.input('Minimum'), '', 'Enter')
  await app.submissions().toEqual([
    [
      ['parcel', '30;2.5;10'],
      ['band', ';20'],
    ],
  ])
  await app.type(app.input('Maximum'), '', 'Enter')
  await expect(app.error(1)).toHaveText('Minimum: Enter an amount.')
  await app.button('Reset').press('Enter')
  await texts(app).toEqual(['30', '20', '10'])
  await app.model(1).toEqual([10, 20])
  await expect(app.error(1)).toBeEmpty()
})

test('an end that would cross is refused, and both ends move in either order', async ({ app }) => {
  const [low, high] = await show(app, band)
  await app.type(low, '30', 'Enter')
  await expect(app.error()).toHaveText('Minimum: Enter at most 20 kg.')
  await app.model().toEqual([10, 20])
  await app.submissions().toEqual([])
  await app.keyboard.press('Escape')
  await texts(app).toEqual(['10', '20'])
  await app.type(low, '30', 'Tab')
  await expect(app.error()).toBeEmpty()
  await app.type(high, '40', 'Tab')
  await app.type(high, '5', 'Shift+Tab')
  await app.type(low, '1', 'Enter')
  await app.type(high, '70 to 75 lb', 'Enter')
  await app.commits().toEqual([
    [30, 40],
    [1, 5],
    [31.7514659, 34.01942775],
  ])
  await app.expectAccessible()
})

test('styled from right to left, the first box comes first, and a pack names it', async ({ app }) => {
  await show(app, band, { preferences: { locale: 'de-DE' } })
  await app.run(() => void (window.scene.preferences.languages = [window.scene.packs.de]))
  await app.set({ value: [1.5, null] })
  await app.turnRightToLeft()
  const [first, second] = await boxes(app).evaluateAll((all) =>
    all.map((box) => box.getBoundingClientRect().x),
  )
  expect(first).toBeGreaterThan(second)
  await app.type(app.input('Maximum'), '2,5 bis 3 kg', 'Enter')
  await app.model().toEqual([2.5, 3])
  await show(app, parcel, { preferences: { locale: 'de-DE' } })
  await app.run(() => void (window.scene.preferences.languages = [window.scene.packs.de]))
  await app.turnRightToLeft()
  await expect(app.input('Breite')).toHaveValue('20')
  await app.expectAccessible()
})

test('a touch goes into the box that it lands on', async ({ app, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only its protocol has touches.')
  await app.show([parcel, { ...band, label: 'B' }])
  for (const name of ['Width', 'Maximum']) {
    const { x, y } = await app.input(name).boundingBox()
    await app.touch([{ x: x + 10, y: y + 10 }])
    await expect(app.input(name)).toBeFocused()
  }
})

test('they render on a server, which reads their boxes, and keep what was entered before hydration', async ({
  app,
}) => {
  const fields = [
    { ...parcel, value: [30.04, 20, 10], units, precision: { decimals: 0 }, name: 'parcel' },
    { ...band, label: 'B', name: 'band' },
  ]
  async function read() {
    const sent = new URLSearchParams(await app.formEntries())
    return [
      readDimensions(sent, 'parcel', Length, { modelUnit: 'centimetre' }).value,
      readRange(sent, 'band', Mass, { modelUnit: 'kilogram' }).value,
    ]
  }
  let hydrate = await app.showFromServer({ fields })
  await texts(app).toEqual(['30', '20', '10'])
  expect(await read()).toEqual([
    [30.04, 20, 10],
    [10, 20],
  ])
  await hydrate()
  await expect.poll(app.formEntries).toEqual([
    ['parcel', '30.04;20;10'],
    ['band', '10;20'],
  ])
  await app.changes().toEqual([])

  hydrate = await app.showFromServer({ fields })
  await app.type(app.input('Width'), '1 in')
  await app.type(app.input('Maximum'), '70-75', 'Tab')
  const entered = [
    [30.04, 2.54, 10],
    [70, 75],
  ]
  expect(await read()).toEqual(entered)
  await hydrate()
  for (const index of [0, 1]) await app.model(index).toEqual(entered[index])
})
