import { Temperature } from '@unitfield/views'
import { readQuantity } from '@unitfield/views/schema'
import { expect, q, test } from '../support/test.js'

const byUnit = { celsius: { step: 0.5 }, fahrenheit: { step: 1 } }
const heat = {
  widget: 'slider',
  kind: 'Temperature',
  modelUnit: 'celsius',
  value: 20,
  min: 5,
  max: 30,
  byUnit,
}
const sliderOf = (app) => app.page.getByRole('slider', { name: 'A', exact: true })
const shown = (app) => expect(app.page.locator('[data-part=value]'))

async function show(app, props, more) {
  await app.show([{ ...heat, ...props }], more)
  return sliderOf(app)
}

/** Puts the pointer down on the thumb, which is in the middle, and moves it to a share of the track. */
async function dragFromMiddle(app, share) {
  const { x, y, width, height } = await sliderOf(app).boundingBox()
  await app.page.mouse.move(Math.round(x + width / 2), Math.round(y + height / 2))
  await app.page.mouse.down()
  await app.page.mouse.move(Math.round(x + width * share), Math.round(y + height / 2), { steps: 3 })
}

test("it moves on the display unit's grid, and speaks its amount", async ({ app }) => {
  const slider = await show(app)
  await slider.press('ArrowRight')
  await app.model().toBe(20.5)
  await expect(slider).toHaveAttribute('aria-valuetext', '20.5 degrees Celsius')
  await app.set({ unit: 'fahrenheit' })
  await shown(app).toHaveText('68.9 °F')
  await slider.press('ArrowUp')
  await shown(app).toHaveText('69 °F')
  await slider.press('ArrowUp')
  await shown(app).toHaveText('70 °F')
  await slider.press('End')
  await app.commits().toEqual([20.5, (37 * 5) / 9, (38 * 5) / 9, 30])
  await app.expectAccessible()
})

test('a value off the grid or the track stays until the thumb is moved', async ({ app }) => {
  const limits = { min: q(150, 'centimetre'), max: q(210, 'centimetre') }
  const props = { kind: 'Length', modelUnit: undefined, byUnit: undefined, ...limits, name: 'height' }
  const slider = await show(app, { ...props, value: q(180.3, 'centimetre') })
  await expect(slider).toHaveValue('180')
  await slider.focus()
  await app.keyboard.press('Tab')
  await app.set({ unit: 'foot+inch' })
  await expect(slider).toHaveValue('71')
  await app.button('Submit').click()
  await app.submissions().toEqual([[['height', '180.3|centimetre']]])
  await app.set({ value: q(3, 'metre') })
  await expect(app.error()).toContainText('at most')
  await app.changes().toEqual([])
  await slider.press('ArrowDown')
  await shown(app).toHaveText('6 ft 10.6771 in')
  await slider.press('Home')
  await app.model().toEqual(q(150, 'centimetre'))
})

test('a drag changes a shared view all along, and commits once', async ({ app }) => {
  const views = { room: { kind: 'Temperature', quantity: q(17.5, 'celsius') } }
  const onView = { view: 'room', min: q(5, 'celsius'), max: q(30, 'celsius'), byUnit }
  const [, field] = await app.show(
    [
      { widget: 'slider', ...onView },
      { ...onView, units: ['celsius', 'fahrenheit'] },
    ],
    { views },
  )
  await dragFromMiddle(app, 0.999)
  await expect(field).toHaveValue('30')
  await app.commits().toEqual([])
  await app.page.mouse.up()
  await app.commits().toEqual([q(30, 'celsius')])
  await app.type(field, '21.3')
  await expect(sliderOf(app)).toHaveValue('21.5')
  await app.select().selectOption('fahrenheit')
  await shown(app).toHaveText('70.34 °F')
  await app.model().toEqual(q(21.3, 'celsius'))
})

test("with updateOn 'commit', the amount follows the thumb and the model waits", async ({ app }) => {
  await show(app, { value: 17.5, updateOn: 'commit' })
  await dragFromMiddle(app, 0.001)
  await shown(app).toHaveText('5 °C')
  await app.changes().toEqual([])
  await app.page.mouse.up()
  await app.changes().toEqual([5])
})

test('an empty one says so, can be required, and is reset with its form', async ({ app }) => {
  const slider = await show(app, { value: null, required: true, name: 'heat' })
  await expect(slider).toHaveAttribute('aria-valuetext', 'No amount')
  await app.button('Submit').click()
  await expect(app.error()).toHaveText('Enter an amount.')
  await slider.press('ArrowRight')
  await slider.press('ArrowRight')
  await app.button('Submit').click()
  await app.submissions().toEqual([[['heat', '5.5']]])
  await app.button('Reset').click()
  await app.model().toBe(null)
  await expect(slider).toHaveValue('5')
})

test('the thumb goes back if it is read-only', async ({ app }) => {
  const slider = await show(app, { readonly: true })
  await slider.press('End')
  await expect(slider).toHaveValue('20')
  await app.changes().toEqual([])
})

test('the thumb goes back if the application does not take the change', async ({ app }) => {
  const slider = await show(app, { echo: 'never', title: 'one-way' })
  await slider.press('End')
  await app.changes().toEqual([30])
  await expect(slider).toHaveValue('20')
})

test('a pace moves by the second, and its ends swap for a speed', async ({ app }) => {
  const slider = await show(app, {
    kind: 'Pace',
    modelUnit: 'minutePerKilometre',
    value: 5.5,
    min: 3,
    max: 10,
    byUnit: undefined,
  })
  await slider.press('ArrowLeft')
  await shown(app).toHaveText('5:29 min/km')
  await app.set({ unit: 'kilometrePerHour' })
  await expect(slider).toHaveAttribute('min', '6')
  await slider.press('End')
  await shown(app).toHaveText('20 km/h')
  await app.model().toBe(3)
})

test('right to left, the left arrow goes up, on the grid and off it', async ({ app }) => {
  const slider = await show(app, { value: 20.4 }, { preferences: { locale: 'de-DE' } })
  await app.turnRightToLeft()
  await slider.press('ArrowLeft')
  await slider.press('ArrowLeft')
  await app.commits().toEqual([20.5, 21])
  await app.run(() => void (window.scene.preferences.languages = [window.scene.packs.de]))
  await app.set({ value: null })
  await expect(slider).toHaveAttribute('aria-valuetext', 'Keine Menge')
  await app.expectAccessible()
})

test('it renders on a server, which reads its thumb, and keeps a move made before hydration', async ({
  app,
}) => {
  const fields = [{ ...heat, value: 150.3, min: 120, max: 250, name: 'heat', label: 'A', locale: 'de-DE' }]
  const read = async () =>
    readQuantity(new URLSearchParams(await app.formEntries()), 'heat', Temperature, { modelUnit: 'celsius' })
      .value
  let hydrate = await app.showFromServer({ fields })
  await shown(app).toHaveText('150,3 °C')
  expect(await read()).toBe(150.3)
  await hydrate()
  await expect.poll(app.formEntries).toEqual([['heat', '150.3']])
  await app.changes().toEqual([])

  hydrate = await app.showFromServer({ fields })
  await sliderOf(app).press('ArrowUp')
  await sliderOf(app).press('ArrowUp')
  expect(await read()).toBe(151.5)
  await hydrate()
  await app.commits().toEqual([151.5])
})

test('a drag outlasts a value from outside, and Escape takes it back for good', async ({ app }) => {
  await show(app, { value: 17.5 })
  await dragFromMiddle(app, 0.999)
  await app.set({ value: 19 })
  await app.page.mouse.up()
  await app.commits().toEqual([30])
  await app.set({ value: 17.5 })
  await dragFromMiddle(app, 0.2)
  await app.keyboard.press('Escape')
  await app.page.mouse.move(400, 400, { steps: 2 })
  await app.page.mouse.up()
  await app.settle()
  await app.model().toBe(17.5)
  await app.commits().toEqual([30])
})

test("a click on a blank slider's thumb gives its minimum", async ({ app }) => {
  const { height } = await (await show(app, { value: null })).boundingBox()
  await sliderOf(app).click({ position: { x: 6, y: height / 2 } })
  await app.commits().toEqual([5])
})

test('a scroll that starts on the track changes nothing', async ({ app, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only its protocol has touches that scroll.')
  const { x, y, width, height } = await (await show(app)).boundingBox()
  await app.run(() => void (document.body.style.height = '5000px'))
  await app.touch([0, 20, 40, 60].map((up) => ({ x: x + width / 10, y: y + height / 2 - up })))
  await app.settle(200)
  await app.model().toBe(20)
  await app.commits().toEqual([])
})
