import { Temperature } from '@unitfield/views'
import { readRange } from '@unitfield/views/schema'
import { expect, q, test } from '../support/test.js'

const band = {
  widget: 'range-slider',
  kind: 'Temperature',
  modelUnit: 'celsius',
  value: [10, 30],
  min: 0,
  max: 40,
  label: 'A',
}
const thumbs = (app) =>
  ['Minimum', 'Maximum'].map((name) => app.page.getByRole('slider', { name, exact: true }))
const shown = (app) => expect(app.page.locator('[data-part=value]'))

async function show(app, props) {
  await app.show([{ ...band, ...props }])
  return thumbs(app)
}

/** The middle of a thumb that is at each share of the track. */
async function pointsAt(app, ...shares) {
  const { x, y, width, height } = await thumbs(app)[0].boundingBox()
  return shares.map((share) => ({
    x: Math.round(x + 12 + (width - 24) * share),
    y: Math.round(y + height / 2),
  }))
}

async function drag(app, from, to) {
  const [start, end] = await pointsAt(app, from, to)
  await app.page.mouse.move(start.x, start.y)
  await app.page.mouse.down()
  await app.page.mouse.move(end.x, end.y, { steps: 4 })
  await app.page.mouse.up()
}

test('each thumb is named and speaks its amount, and the keys never cross them', async ({ app }) => {
  const [low, high] = await show(app, { value: [10.3, 30], name: 'band' })
  await expect(high).toHaveAttribute('aria-valuetext', '30 degrees Celsius')
  await high.press('Home')
  await shown(app).toHaveText('10.3 °C – 10.3 °C')
  await low.press('ArrowUp')
  await low.press('ArrowDown')
  await high.press('End')
  await app.commits().toEqual([
    [10.3, 10.3],
    [10, 10.3],
    [10, 40],
  ])
  await app.button('Submit').click()
  await app.submissions().toEqual([[['band', '10;40']]])
  await app.button('Reset').click()
  await app.model().toEqual([10.3, 30])
  await expect(high).toHaveValue('30')
  await app.expectAccessible()
})

test('an open end rests at its limit until it is moved', async ({ app }) => {
  const [low, high] = await show(app, { value: [null, null] })
  await expect(high).toHaveValue('40')
  await high.press('ArrowDown')
  await high.press('ArrowDown')
  await shown(app).toHaveText('≤ 39 °C')
  await expect(low).toHaveAttribute('aria-valuetext', 'No amount')
  await app.model().toEqual([null, 39])
})

test('on one styled track, a thumb stops at the other, and thumbs that meet part either way', async ({
  app,
}) => {
  const [low] = await show(app)
  await drag(app, 0.25, 1)
  await drag(app, 0.752, 0.5)
  await expect(low).toBeFocused()
  await drag(app, 0.75, 0)
  await drag(app, 0.498, 0.75)
  await drag(app, 0.1, 0.1)
  await app.commits().toEqual([
    [30, 30],
    [20, 30],
    [20, 20],
    [20, 30],
    [4, 30],
  ])
  for (const [end, share] of [
    [0, 0],
    [40, 1],
  ]) {
    await show(app, { value: [end, end] })
    await drag(app, share, 0.5)
    await app.model().toEqual([Math.min(end, 20), Math.max(end, 20)])
  }
})

test('on one styled track, a finger moves and parts them', async ({ app, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only its protocol has touches.')
  await show(app, { value: [20, 20] })
  await app.touch(await pointsAt(app, 0.502, 0.4, 0.25))
  await app.touch(await pointsAt(app, 0.5, 0.6, 0.75))
  await app.commits().toEqual([
    [10, 20],
    [10, 30],
  ])
})

test('on one styled track from right to left, the low end is on the right', async ({ app }) => {
  const [low] = await show(app)
  await app.turnRightToLeft()
  await drag(app, 0.75, 1)
  await low.press('ArrowLeft')
  await app.commits().toEqual([
    [0, 30],
    [1, 30],
  ])
  await app.expectAccessible()
})

test('both sliders take a log scale', async ({ app }) => {
  const tone = { kind: 'Frequency', min: '20 Hz', max: '20 kHz', scale: 'log', unit: 'best' }
  await app.show([
    { ...tone, widget: 'slider', value: q(900, 'hertz') },
    { ...tone, widget: 'range-slider', value: [q(200, 'hertz'), q(2, 'kilohertz')] },
  ])
  const single = app.page.getByRole('slider', { name: 'A', exact: true })
  await single.press('ArrowUp')
  await single.press('ArrowUp')
  await expect(single).toHaveAttribute('aria-valuetext', '1.1 kilohertz')
  const [low, high] = thumbs(app)
  await expect(low).toHaveValue('20')
  await high.press('ArrowUp')
  await app.model(1).toEqual([q(200, 'hertz'), q(2.2, 'kilohertz')])
})

test('it renders on a server, which reads its thumbs, and keeps a move made before hydration', async ({
  app,
}) => {
  const fields = [{ ...band, value: [10.3, 30], name: 'band', locale: 'de-DE' }]
  const read = async () =>
    readRange(new URLSearchParams(await app.formEntries()), 'band', Temperature, { modelUnit: 'celsius' })
      .value
  let hydrate = await app.showFromServer({ fields })
  await shown(app).toHaveText('10,3 °C – 30 °C')
  expect(await read()).toEqual([10.3, 30])
  await hydrate()
  await expect.poll(app.formEntries).toEqual([['band', '10.3;30']])
  await app.changes().toEqual([])

  hydrate = await app.showFromServer({ fields })
  await thumbs(app)[1].press('ArrowUp')
  expect(await read()).toEqual([10.3, 31])
  await hydrate()
  await app.commits().toEqual([[10.3, 31]])
})

test('on a styled track, minGap keeps the thumbs apart by key and by pointer, in any unit', async ({
  app,
}) => {
  const [low, high] = await show(app, { minGap: '5 °C', unit: 'fahrenheit' })
  await low.press('End')
  await app.model().toEqual([25, 30])
  await high.press('ArrowDown')
  await shown(app).toHaveText('77 °F – 86 °F')
  await high.press('End')
  await drag(app, 1, 0)
  await app.model().toEqual([25, 30])
  await expect(low).toHaveAttribute('aria-valuemax', '77')
  await expect(high).toHaveAttribute('aria-valuemin', '86')
})

test('with openEnds, the end of a styled track is no limit', async ({ app }) => {
  const [low, high] = await show(app, { openEnds: true, value: [0, 30] })
  await shown(app).toHaveText('0 °C – 30 °C')
  await low.press('ArrowDown')
  await app.model().toEqual([null, 30])
  await expect(low).toHaveAttribute('aria-valuetext', 'No limit')
  await shown(app).toHaveText('No limit – 30 °C')
  await drag(app, 0.75, 1)
  await app.model().toEqual([null, null])
  await shown(app).toHaveText('No limit')
  await high.press('ArrowDown')
  await low.press('ArrowUp')
  await app.model().toEqual([1, 39])
})

test('styled marks stand where a thumb would, and are labelled in the unit that is shown', async ({
  app,
}) => {
  await show(app, { marks: ['86 °F', 10, '50 °C'], unit: 'fahrenheit' })
  const ticks = app.page.locator('[data-part=tick]')
  await expect(ticks).toHaveText(['50 °F', '86 °F'])
  const middlesOf = (part) =>
    app.page
      .locator(`[data-part=${part}]`)
      .evaluateAll((all) =>
        all.map((each) => Math.round(each.getBoundingClientRect().x + each.offsetWidth / 2)),
      )
  expect(await middlesOf('tick')).toEqual((await pointsAt(app, 0.25, 0.75)).map(({ x }) => x))
  expect(await middlesOf('thumb')).toEqual(await middlesOf('tick'))
})

test('a single slider has marks too', async ({ app }) => {
  await show(app, { widget: 'slider', value: 5, marks: ['20 °C'] })
  await expect(app.page.locator('[data-part=tick]')).toHaveText(['20 °C'])
})
