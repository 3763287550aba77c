// What a screen reader is given: descriptions, names, states and live regions.
import { expect, q, test } from '../support/test.js'

const depth = { kind: 'Length', label: 'Depth', unit: 'inch', value: q(10, 'inch'), max: '80 in' }
const parcel = {
  widget: 'dimensions',
  kind: 'Length',
  label: 'Parcel',
  modelUnit: 'centimetre',
  value: [30, 20, 10],
  max: 100,
}

const liveText = (app) =>
  expect.poll(() =>
    app.run(() => [...document.querySelectorAll('[aria-live]')].map((region) => region.textContent).join('')),
  )

/** Shows a field, and returns a check of all that its live regions have said since the last check. */
async function listenTo(app, field) {
  await app.show([field])
  await app.run(() => {
    window.spoken = []
    new MutationObserver((records) => {
      const regions = new Set(
        records.map(({ target }) => (target.closest ? target : target.parentElement)?.closest('[aria-live]')),
      )
      for (const region of regions) if (region?.textContent) window.spoken.push(region.textContent)
    }).observe(document.body, { childList: true, characterData: true, subtree: true })
  })
  return async (...texts) => {
    await expect.poll(() => app.run(() => window.spoken)).toEqual(texts)
    await app.run(() => void (window.spoken = []))
  }
}

test("a unit is words in the description and the dropdown, in the page's language", async ({ app }) => {
  const [area, weight] = await app.show([
    { kind: 'Area', units: ['squareMetre', 'hectare'] },
    { kind: 'Mass', unit: 'stone+pound', locale: 'de-DE', defaultValue: null },
  ])
  await expect(area).toHaveAccessibleDescription('square meters')
  await expect(app.page.getByRole('option', { name: 'square meters' })).toHaveText('m²')
  await expect(weight).toHaveAccessibleDescription('Stones, Pfund')
  await app.type(weight, '171 lb', 'Enter')
  await expect(weight).toHaveAccessibleDescription('')
})

test('a message names its field, and is spoken once', async ({ app }) => {
  const expectSpoken = await listenTo(app, { ...depth, required: true })
  const input = app.input('Depth')
  await app.type(input, '99', 'Enter')
  await expectSpoken('Depth: Enter at most 80 inches.')
  // A change to the description of the input that has focus would be spoken too.
  await expect(input).toHaveAccessibleDescription('inches')
  await input.blur()
  await expect(input).toHaveAccessibleDescription('inches Enter at most 80 inches.')
  await expect(app.error()).toHaveText('Enter at most 80 in.')
  await app.type(input, '', 'Tab')
  await expectSpoken('Depth: Enter an amount.')
  await app.type(input, '5', 'Tab')
  await app.set({ error: 'Too shallow.' })
  await expectSpoken('Depth: Too shallow.')
})

test('the amount that a commit, a paste, Escape or a step gives is spoken, each time', async ({ app }) => {
  const expectSpoken = await listenTo(app, depth)
  const input = app.input('Depth')
  await app.type(input, '50.8 cm', 'Enter')
  await expectSpoken('20 inches')
  await app.paste(input, '1 ft')
  await expectSpoken('12 inches')
  await app.keyboard.press('Escape')
  await expectSpoken('20 inches')
  for (const text of ['20', '20']) {
    await app.type(input, text, 'ArrowUp')
    await expectSpoken('21 inches')
  }
  await app.type(input, '2 ft', 'Tab')
  await expectSpoken('Depth: 24 inches')
})

test('a pick of unit is spoken, and nothing stale is left', async ({ app }) => {
  const expectSpoken = await listenTo(app, { ...depth, units: ['inch', 'centimetre'] })
  await app.select().selectOption('centimetre')
  await expectSpoken('25.4 centimeters')
  await app.set({ value: q(3, 'inch') })
  await liveText(app).toBe('')
})

test('a group speaks the sides that change, and the side at fault', async ({ app }) => {
  const expectSpoken = await listenTo(app, parcel)
  await app.paste(app.input('Length'), '1 x 2 x 3 in')
  await expectSpoken('Length 2.54 centimeters, Width 5.08 centimeters, Height 7.62 centimeters')
  await app.paste(app.input('Length'), '1 x 4 x 3 in')
  await expectSpoken('Width 10.16 centimeters')
  await app.type(app.input('Width'), '500', 'Enter')
  await expectSpoken('Parcel: Width: Enter at most 100 centimeters.')
})

test('only the box at fault is invalid', async ({ app }) => {
  await app.show([{ ...depth, widget: 'parts', unit: 'foot+inch' }])
  await app.type(app.input('inches'), 'zz', 'Tab')
  await expect(app.input('inches')).toHaveAttribute('aria-invalid', 'true')
  await expect(app.input('feet')).not.toHaveAttribute('aria-invalid')
  await expect(app.input('feet')).toHaveAccessibleDescription('')
})

test("each thumb's bounds follow the other", async ({ app, browserName }) => {
  test.skip(browserName !== 'chromium', "Only Chromium's protocol gives the accessibility tree.")
  await app.show([{ ...parcel, widget: 'range-slider', value: [20, 60], min: 0 }])
  await app.page.getByRole('slider', { name: 'Minimum' }).press('ArrowUp')
  const session = await app.page.context().newCDPSession(app.page)
  const { nodes } = await session.send('Accessibility.getFullAXTree')
  await session.detach()
  const bounds = nodes
    .filter(({ role }) => role?.value === 'slider')
    .map(({ properties }) =>
      ['valuemin', 'valuemax'].map((wanted) => properties.find(({ name }) => name === wanted).value.value),
    )
  expect(bounds).toEqual([
    [0, 60],
    [21, 100],
  ])
})

test('a field that has been left does not speak a change that something else makes', async ({ app }) => {
  await listenTo(app, depth)
  await app.type(app.input('Depth'), '2 ft')
  await app.run(async () => {
    document.activeElement.blur()
    await new Promise((resolve) => setTimeout(resolve))
    window.scene.set(0, { value: { value: 3, unit: 'inch' } })
  })
  await app.settle(300)
  await liveText(app).toBe('')
})
