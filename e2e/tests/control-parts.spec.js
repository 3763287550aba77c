import { Length } from '@unitfield/views'
import { readQuantity } from '@unitfield/views/schema'
import { expect, q, test } from '../support/test.js'

const height = { widget: 'parts', kind: 'Length', value: q(180, 'centimetre'), unit: 'foot+inch', label: 'A' }
const boxes = (app) => app.page.getByRole('group', { name: 'A', exact: true }).getByRole('textbox')
const texts = (app) => expect.poll(() => boxes(app).evaluateAll((all) => all.map((box) => box.value)))

async function show(app, props, more) {
  await app.show([{ ...height, ...props }], more)
  return [app.input('feet'), app.input('inches')]
}

test('it is one group with a named box for each part, and looking changes nothing', async ({ app }) => {
  const [feet, inches] = await show(app, { precision: { decimals: 0 }, hint: 'No shoes' })
  await texts(app).toEqual(['5', '11'])
  await expect(inches).toHaveAttribute('inputmode', 'decimal')
  await expect(inches).toHaveAccessibleDescription('No shoes')
  await feet.focus()
  await app.keyboard.press('Tab')
  await expect(inches).toBeFocused()
  await app.keyboard.press('Tab')
  await app.changes().toEqual([])
  await app.expectAccessible()
})

test('14 inches carry over when the group is left, and not between its boxes', async ({ app }) => {
  const [feet, inches] = await show(app, { min: q(5, 'foot') })
  await app.type(inches, '14', 'Shift+Tab')
  await app.model().toEqual(q(74, 'inch'))
  await app.type(feet, '2', 'Tab')
  await texts(app).toEqual(['2', '14'])
  await expect(app.error()).toBeEmpty()
  await app.type(inches, '48', 'Tab')
  await texts(app).toEqual(['6', '0'])
  await app.commits().toEqual([q(72, 'inch')])
})

test('a pasted amount fills both boxes, whichever it lands in, and keeps its unit', async ({ app }) => {
  const [feet, inches] = await show(app, { value: q(74, 'inch') })
  await app.paste(feet, `5'11"`)
  await texts(app).toEqual(['5', '11'])
  await app.paste(inches, '160 cm')
  await texts(app).toEqual(['5', '2.9921'])
  await app.model().toEqual(q(160, 'centimetre'))
  await app.type(feet, `6'1`, 'Enter')
  await texts(app).toEqual(['6', '1'])
})

test('it has one error, keeps refused text, and Escape takes that back', async ({ app }) => {
  const [feet, inches] = await show(app, { value: q(71, 'inch'), max: q(8, 'foot'), name: 'height' })
  await app.type(inches, 'x', 'Enter')
  await expect(app.page.locator('[data-part=error]')).toHaveText(['Enter a number.'])
  await expect(inches).toHaveAttribute('aria-invalid', 'true')
  await texts(app).toEqual(['5', 'x'])
  await app.expectAccessible()
  await app.keyboard.press('Escape')
  await texts(app).toEqual(['5', '11'])
  await app.type(feet, '9', 'Enter')
  await expect(app.error()).toHaveText('Enter at most 8 ft 0 in.')
  await app.model().toEqual(q(71, 'inch'))
  await app.submissions().toEqual([])
})

test('a system toggle swaps one box for two, which work at once', async ({ app }) => {
  const systemUnits = { metric: 'centimetre', us: 'foot+inch' }
  const [, inches] = await show(app, { unit: undefined, systemUnits }, { preferences: { system: 'metric' } })
  for (let round = 0; round < 2; round++) {
    await app.setSystem('metric')
    await texts(app).toEqual(['180'])
    await app.setSystem('us')
    await texts(app).toEqual(['5', '10.8661'])
    await inches.focus()
  }
  await app.changes().toEqual([])
  await app.type(inches, '9', 'Tab')
  await app.setSystem('metric')
  await texts(app).toEqual(['175.26'])
  await app.type(app.input('centimeters'), '170', 'Enter')
  await app.model().toEqual(q(170, 'centimetre'))
})

test('its dropdown converts, and typing inches does not pick them', async ({ app }) => {
  const [feet] = await show(app, { unit: undefined, units: ['foot+inch', 'inch', 'metre'] })
  await app.type(feet, '', 'Enter')
  await texts(app).toEqual(['0', '10.8661'])
  await app.select().selectOption('metre')
  await texts(app).toEqual(['0.275999'])
})

test('arrow keys step the part that has focus, and stop at the limits', async ({ app }) => {
  const [feet, inches] = await show(app, { value: q(71, 'inch'), max: q(7.5, 'foot') })
  await inches.press('ArrowUp')
  await texts(app).toEqual(['6', '0'])
  await inches.press('ArrowDown')
  await feet.press('ArrowUp')
  await texts(app).toEqual(['6', '11'])
  await feet.press('ArrowUp')
  await texts(app).toEqual(['7', '6'])
  await app.commits().toEqual([q(72, 'inch'), q(71, 'inch'), q(83, 'inch'), q(7.5, 'foot')])
})

test('a form gets one value, needs only one box filled, and resets both', async ({ app }) => {
  const props = { value: 180.34, modelUnit: 'centimetre', name: 'height', required: true }
  const [feet, inches] = await show(app, props)
  await app.type(feet, '')
  await app.type(inches, '', 'Enter')
  await expect(app.error()).toHaveText('Enter an amount.')
  await app.model().toBe(null)
  await app.type(feet, '6', 'Enter')
  await app.submissions().toEqual([[['height', '182.88']]])
  await app.type(inches, 'x')
  await app.button('Reset').press('Enter')
  await texts(app).toEqual(['5', '11'])
  await app.model().toBe(180.34)
  await app.set({ disabled: true })
  await expect(inches).toBeDisabled()
  expect(await app.formEntries()).toEqual([])
})

test('it shares a view, has three boxes for three parts, and takes a late echo', async ({ app }) => {
  const views = { lap: { kind: 'Time', quantity: q(3723, 'second') } }
  await app.show([{ widget: 'parts', view: 'lap', unit: 'hour+minute+second' }, { view: 'lap' }], { views })
  await texts(app).toEqual(['1', '2', '3'])
  await app.type(app.input('B'), '90 min')
  await texts(app).toEqual(['1', '30', '0'])
  await app.type(app.input('minutes'), '60', 'Enter')
  await expect(app.input('B')).toHaveValue('7200')

  const [, inches] = await show(app, { echo: 'late' })
  await app.type(inches, '10.50')
  await app.model().toEqual(q(70.5, 'inch'))
  await texts(app).toEqual(['5', '10.50'])
})

test('what is typed is committed when the group is removed', async ({ app }) => {
  const [, inches] = await show(app, { updateOn: 'commit' })
  await app.type(inches, '14')
  await app.run(() => window.scene.remove(0))
  await app.model().toEqual(q(74, 'inch'))
})

test('right to left, the larger part comes first, in its own digits', async ({ app }) => {
  await show(app, { value: q(71, 'inch'), locale: 'ar-EG' })
  await app.turnRightToLeft()
  await texts(app).toEqual(['٥', '١١'])
  const [first, second] = await boxes(app).evaluateAll((all) =>
    all.map((box) => box.getBoundingClientRect().x),
  )
  expect(first).toBeGreaterThan(second)
  await app.paste(boxes(app).last(), '٣')
  await app.model().toEqual(q(63, 'inch'))
  await app.expectAccessible()
})

test('it renders on a server, which reads its boxes, and keeps what was entered before hydration', async ({
  app,
}) => {
  const field = { ...height, unit: undefined, units: ['foot+inch', 'metre+centimetre'], name: 'height' }
  const read = async () => readQuantity(new URLSearchParams(await app.formEntries()), 'height', Length).value
  let hydrate = await app.showFromServer({ fields: [field] })
  await texts(app).toEqual(['5', '10.8661'])
  expect(await read()).toEqual(q(180, 'centimetre'))
  await hydrate()
  await expect.poll(app.formEntries).toEqual([['height', '180|centimetre']])
  await app.changes().toEqual([])

  hydrate = await app.showFromServer({ fields: [field] })
  await app.type(app.input('inches'), '14', 'Tab')
  await app.select().selectOption('metre+centimetre')
  expect(await read()).toEqual(q(74, 'inch'))
  await hydrate()
  await app.model().toEqual(q(74, 'inch'))
  await texts(app).toEqual(['1', '87.96'])
})

test('a pasted amount that names the first part replaces the rest', async ({ app }) => {
  await app.show([{ widget: 'parts', kind: 'Length', modelUnit: 'inch', unit: 'foot+inch', value: 71 }])
  await app.paste(app.input('feet'), '6 ft')
  await app.model().toBe(72)
})

test('a pasted amount that the boxes already have is tidied too', async ({ app }) => {
  const [feet] = await show(app, { value: q(71, 'inch') })
  await app.paste(feet, `5'11"`)
  await texts(app).toEqual(['5', '11'])
})
