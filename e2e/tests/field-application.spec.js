import { expect, q, test } from '../support/test.js'

const HEIGHT = { value: 180, modelUnit: 'centimetre', max: 200 }
const loggedEvents = (app, name) =>
  app.run(
    (wanted) => window.scene.loggedEvents.filter(([type]) => type === wanted).map(([, model]) => model),
    name,
  )

test("the application's handlers run after the field has settled", async ({ app }) => {
  const input = await app.field(HEIGHT)
  await app.type(input, '250', 'Enter')
  await app.type(input, '19', 'Escape')
  await app.type(input, '25x', 'Tab')
  expect((await loggedEvents(app, 'input')).slice(0, 3)).toEqual([2, 25, 180])
  for (const name of ['Enter', 'Escape', 'blur']) expect(await loggedEvents(app, name), name).toEqual([180])
})

test('each committed change is reported once, steps included', async ({ app }) => {
  const input = await app.field(HEIGHT)
  await app.type(input, '170', 'Enter')
  await app.keyboard.press('ArrowUp')
  await input.blur()
  for (const text of ['1.71 m', '999', '171']) await app.type(input, text, 'Tab')
  await app.type(input, '', 'Tab')
  await app.commits().toEqual([170, 171, null])
})

test('a step fires input and change, as on a number input', async ({ app }) => {
  const input = await app.field({ ...HEIGHT, max: 181 })
  await app.run(() => {
    window.fired = []
    for (const type of ['input', 'change'])
      document.addEventListener(type, ({ target }) => window.fired.push([type, target.value]))
  })
  await input.press('ArrowUp')
  await input.press('ArrowUp')
  expect(await app.run(() => window.fired)).toEqual([
    ['input', '181'],
    ['change', '181'],
  ])
  await app.changes().toEqual([181])
})

test("updateOn: 'commit' holds changes until a commit, or a script's submit", async ({ app }) => {
  const input = await app.field({ ...HEIGHT, updateOn: 'commit', name: 'height' })
  await app.type(input, '165')
  await app.settle()
  await app.changes().toEqual([])
  await app.run(() => document.forms[0].requestSubmit())
  await app.submissions().toEqual([[['height', '165']]])
  await app.changes().toEqual([165])
})

for (const [text, more, changes] of [
  ['25x', {}, [2, 25]],
  ['165', { updateOn: 'commit' }, [165]],
  ['165', { updateOn: 'commit', commitOnRemove: false }, []],
]) {
  test(`removing a focused field with ${JSON.stringify(more)} writes no more of ${text} than was typed`, async ({
    app,
  }) => {
    await app.type(await app.field({ ...HEIGHT, ...more }), text, 'F2')
    await expect(app.input('A')).toHaveCount(0)
    await app.settle()
    await app.changes().toEqual(changes)
  })
}

test('a key and Backspace, or undo, leave the exact amount, and typing it afresh does not', async ({
  app,
}) => {
  const input = await app.field({
    kind: 'Mass',
    value: q(80, 'kilogram'),
    unit: 'pound',
    precision: { decimals: 0 },
  })
  await input.focus()
  for (const key of ['End', '5', 'Backspace', 'Tab']) await app.keyboard.press(key)
  await app.model().toEqual(q(80, 'kilogram'))
  await app.type(input, '5', 'ControlOrMeta+z')
  await expect(input).toHaveValue('176')
  await input.blur()
  await app.model().toEqual(q(80, 'kilogram'))
  await app.commits().toEqual([])
  await app.type(input, '176', 'Tab')
  await app.model().toEqual(q(176, 'pound'))
})

test('a pick of unit is told apart from a change of system', async ({ app }) => {
  await app.field({ units: ['centimetre', 'metre', 'inch'] }, { preferences: { system: 'metric' } })
  await app.select().selectOption('metre')
  await app.setSystem('us')
  await expect(app.select()).toHaveValue('inch')
  expect(await app.run(() => window.scene.picks)).toEqual(['metre'])
})

test('Escape goes no further only when it takes back an edit', async ({ app }) => {
  const input = await app.field(HEIGHT)
  await app.run(() => {
    window.escapes = 0
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && window.escapes++)
  })
  await app.type(input, '19', 'Escape')
  expect(await app.run(() => window.escapes)).toBe(0)
  await app.keyboard.press('Escape')
  expect(await app.run(() => window.escapes)).toBe(1)
})

test('keepRefused hands the model the text, and a reset clears it', async ({ app }) => {
  const input = await app.field({ ...HEIGHT, keepRefused: true })
  await app.type(input, '300', 'Tab')
  await app.model().toBe('300')
  await expect(app.error()).toHaveText('Enter at most 200 cm.')
  await app.set({ value: 180 })
  await expect(input).toHaveValue('180')
  await expect(app.error()).toBeEmpty()
  await app.commits().toEqual([])
})

test('a string model is read as text, NaN is empty, and a limit of zero needs no unit', async ({ app }) => {
  const [decimal, empty, junk, positive] = await app.show([
    { kind: 'Length', value: '254.000', modelUnit: 'centimetre', unit: 'inch', locale: 'de-DE' },
    { kind: 'Length', value: NaN, modelUnit: 'centimetre' },
    { kind: 'Length', value: 'tall' },
    { kind: 'Length', value: q(1, 'foot'), min: 0 },
  ])
  await expect(decimal).toHaveValue('100')
  await expect(empty).toHaveValue('')
  await expect(junk).toHaveValue('tall')
  await expect(junk).toHaveAttribute('aria-invalid', 'true')
  await app.type(positive, '-1', 'Tab')
  await expect(app.error(3)).toHaveText('Enter at least 0 ft.')
  await app.changes().toEqual([])
})

test('a lone change event, as testing libraries fire, is an edit and a commit', async ({ app }) => {
  const input = await app.field(HEIGHT)
  await input.evaluate((element) => {
    element.value = '1.5 m'
    element.dispatchEvent(new Event('change', { bubbles: true }))
  })
  await app.commits().toEqual([150])
  await expect(input).toHaveValue('150')
})
