// Whose value a control holds, on the pages where applications met wrong amounts.
import { Length } from '@unitfield/views'
import { quantitySchema } from '@unitfield/views/schema'
import { expect, test } from '../support/test.js'

const length = { kind: 'Length', modelUnit: 'centimetre' }
const weight = { kind: 'Mass', modelUnit: 'kilogram' }
const parcel = { ...length, widget: 'dimensions', value: [30, 20, 10], name: 'a' }
const band = { ...weight, widget: 'range', value: [60, 80], name: 'a' }

const inputs = (app) => app.page.locator('[data-part=input]')
const texts = (app) => expect.poll(() => inputs(app).evaluateAll((all) => all.map((box) => box.value)))
const unitLabel = (app) =>
  expect.poll(() => app.run(() => document.querySelector('[data-part=unit]').textContent))
const press = async (app, ...keys) => {
  for (const key of keys) await app.keyboard.press(key)
}

async function show(app, props, more) {
  await app.show([props], more)
  return [0, 1, 2].map((index) => inputs(app).nth(index))
}

async function pasteAtEnd(app, box, text) {
  await box.focus()
  await app.keyboard.press('End')
  await app.run((pasted) => document.execCommand('insertText', false, pasted), text)
}

test('a new recordKey drops what was typed, even where the value is the same', async ({ app }) => {
  for (const props of [{ ...weight, value: null }, { ...weight, widget: 'parts', value: 70 }, band]) {
    const [box] = await show(app, { ...props, updateOn: 'commit', recordKey: 'A' })
    const before = await box.evaluate(({ value }) => value)
    await app.type(box, '65')
    await app.set({ recordKey: 'B' })
    await expect(box).toHaveValue(before)
    await press(app, 'Enter', 'Tab', 'Tab')
    await app.changes().toEqual([])
  }
})

test('a store that rounds leaves typing alone, and its amount shows after the commit', async ({ app }) => {
  const [box] = await show(app, {
    ...length,
    modelUnit: 'millimetre',
    unit: 'inch',
    value: null,
    echo: 'whole',
  })
  await app.type(box, '12')
  await app.model().toBe(305)
  await texts(app).toEqual(['12'])
  await press(app, 'Enter')
  await texts(app).toEqual(['12.0079'])
  await app.changes().toEqual([25.4, 304.8])

  await show(app, { ...weight, unit: 'pound', value: null, echo: 'autosave' })
  await app.type(box, '17')
  await app.model().toBe(7.711)
  await app.keyboard.type('6')
  await app.model().toBe(79.832)
  await texts(app).toEqual(['176'])
})

test('a unit or a system from outside waits for the commit', async ({ app }) => {
  const [box] = await show(app, { ...length, unit: 'centimetre', value: null })
  await app.type(box, '7')
  await app.set({ unit: 'inch' })
  await app.settle()
  await app.keyboard.type('0')
  await unitLabel(app).toBe('cm')
  await press(app, 'Enter')
  await unitLabel(app).toBe('in')
  await app.model().toBe(70)

  await show(app, { ...parcel, units: ['centimetre', 'inch'] }, { preferences: { system: 'us' } })
  await app.type(box, '12x8x4')
  await app.setSystem('metric')
  await press(app, 'Enter')
  await app.commits().toEqual([[30.48, 20.32, 10.16]])
  await texts(app).toEqual(['30.48', '20.32', '10.16'])
})

test('a list replaces the boxes, and Escape or undo takes all of it back', async ({ app }) => {
  const [first, second] = await show(app, parcel)
  for (const key of ['Escape', 'ControlOrMeta+z']) {
    await pasteAtEnd(app, first, '12 x 8 x 4')
    await texts(app).toEqual(['12', '8', '4'])
    await app.model().toEqual([12, 8, 4])
    await press(app, key)
    await texts(app).toEqual(['30', '20', '10'])
    await app.model().toEqual([30, 20, 10])
  }
  await second.focus()
  await press(app, 'End')
  await app.keyboard.type('5x6x75')
  await press(app, 'Tab')
  await texts(app).toEqual(['5', '6', '75'])
  await app.commits().toEqual([])
  await press(app, 'Tab')
  await app.commits().toEqual([[5, 6, 75]])
})

test('nothing is committed of a list that is partly refused, and a pick of unit corrects it', async ({
  app,
}) => {
  const [first] = await show(app, { ...parcel, max: 150, units: ['centimetre', 'millimetre'] })
  await app.paste(first, '120x800x40')
  await press(app, 'Enter')
  await expect(app.error()).toHaveText('Width: Enter at most 150 cm.')
  await app.model().toEqual([30, 20, 10])
  await app.commits().toEqual([])

  await app.type(first, '300', 'Tab')
  await app.keyboard.type('200')
  await press(app, 'Tab')
  await app.keyboard.type('100')
  await press(app, 'Tab')
  await app.select().selectOption('millimetre')
  await texts(app).toEqual(['300', '200', '100'])
  await app.model().toEqual([30, 20, 10])
  await expect(app.error()).toHaveText('')
})

test('a unit typed in one box never converts the digits typed in another', async ({ app }) => {
  const [first, second, third] = await show(app, { ...parcel, units: ['centimetre', 'inch'] })
  await app.type(first, '12', 'Tab')
  await app.type(second, '8', 'Tab')
  await app.type(third, '4 in', 'Enter')
  await texts(app).toEqual(['12', '8', '10.16'])

  await app.type(first, '12 in')
  await unitLabel(app).toBe('in')
  await press(app, 'Tab')
  await app.type(second, '8', 'Enter')
  await texts(app).toEqual(['12', '8', '4'])
  await app.model().toEqual([30.48, 20.32, 10.16])
})

test('a sign belongs to all the boxes, and a step lands on a round amount', async ({ app }) => {
  const [first, second] = await show(app, {
    widget: 'parts',
    kind: 'Angle',
    modelUnit: 'degree',
    unit: 'degree+arcminute',
    value: -0.5,
  })
  await texts(app).toEqual(['-0', '30'])
  await app.type(second, '45', 'Enter')
  await app.model().toBe(-0.75)

  await show(app, { ...weight, widget: 'parts', modelUnit: 'gram', unit: 'pound+ounce', value: 3400 })
  await first.focus()
  await press(app, 'ArrowUp', 'ArrowDown')
  await texts(app).toEqual(['7', '8'])
  await app.model().toBe(3401.942775)
})

test('a step stops at the other end of a range, and starts there when its own end is open', async ({
  app,
}) => {
  const [low, high] = await show(app, { ...band, value: [79, 80] })
  await low.focus()
  await press(app, 'ArrowUp', 'ArrowUp', 'ArrowUp')
  await app.commits().toEqual([[80, 80]])
  await expect(app.error()).toHaveText('')
  await app.set({ value: [60, null] })
  await texts(app).toEqual(['60', ''])
  await high.focus()
  await press(app, 'ArrowUp')
  await app.model().toEqual([60, 61])
})

test("a form's last event sees what it would submit", async ({ app }) => {
  const [first, second] = await show(app, { ...parcel, max: 150 })
  await app.run(() => {
    const [form] = document.forms
    for (const type of ['input', 'change'])
      form.addEventListener(type, () => (window.seen = new FormData(form).get('a')))
  })
  const seen = () => expect.poll(() => app.run(() => window.seen))
  await app.type(first, '12 x 8 x 4', 'Enter')
  await seen().toBe('12;8;4')
  await second.focus()
  await press(app, 'ArrowUp')
  await seen().toBe('12;9;4')
  await app.type(second, '55', 'Escape')
  await seen().toBe('12;9;4')
  await app.type(second, '55x')
  await app.button('Submit').focus()
  await seen().toBe('12;9;4')
})

test('a group has one blur, and its boxes get the attributes of an input', async ({ app }) => {
  const focus = app.framework === 'react' ? { autoFocus: true } : { autofocus: true }
  const [first, , third] = await show(app, { ...parcel, ...focus, placeholder: '0.0', inputMode: 'numeric' })
  await expect(third).toHaveAttribute('placeholder', '0.0')
  await expect(third).toHaveAttribute('inputmode', 'numeric')
  expect(await app.run(() => document.querySelector('fieldset[placeholder],fieldset[autofocus]'))).toBeNull()
  expect(await first.evaluate((box) => box.autofocus || box === document.activeElement)).toBe(true)
  const blurs = () =>
    expect.poll(() => app.run(() => window.scene.loggedEvents.filter(([type]) => type === 'blur').length))
  await first.focus()
  await press(app, 'Tab', 'Tab')
  await blurs().toBe(0)
  await press(app, 'Tab')
  await blurs().toBe(1)
})

test('with keepRefused, what is refused fails a schema in any locale, and Escape takes it back', async ({
  app,
}) => {
  const rules = { modelUnit: 'centimetre', max: 150 }
  const messageOf = async () =>
    quantitySchema(Length, rules)['~standard'].validate(await app.run(() => window.scene.model(0)))
      .issues?.[0].message
  const kept = { ...length, ...rules, value: 100, keepRefused: true }
  const [box] = await show(app, kept, { preferences: { locale: 'de-DE' } })
  await app.type(box, '1.200', 'Enter')
  await expect.poll(messageOf).toBe('Enter at most 150 cm.')

  await show(app, { ...kept, unit: 'foot+inch' })
  await app.type(box, '3', 'Enter')
  await expect.poll(messageOf).toBe('Add a unit to “3”.')

  await show(app, { ...band, keepRefused: true })
  await app.type(box, '100', 'Enter')
  await app.model().toEqual([100, 80])
  await press(app, 'Escape')
  await app.model().toEqual([60, 80])
})

test('a range with keepRefused and a late store takes null in the middle of an edit', async ({ app }) => {
  const [box] = await show(app, {
    ...band,
    modelUnit: undefined,
    value: null,
    keepRefused: true,
    echo: 'late',
  })
  await app.type(box, '5')
  await app.model().toEqual([{ value: 5, unit: 'kilogram' }, null])
  await app.keyboard.type('x')
  await app.set({ value: null })
  await texts(app).toEqual(['', ''])
  await app.type(box, '7', 'Enter')
  await app.model().toEqual([{ value: 7, unit: 'kilogram' }, null])
})

test('inputs that share a name each send their value, in order', async ({ app }) => {
  await app.show([{ widget: 'own', kind: 'Length', value: { value: 2, unit: 'metre' }, name: 's[]' }])
  await app.run(() => {
    const own = document.querySelector('input')
    own.name = 's[]'
    for (const [where, value] of [
      ['beforebegin', '2'],
      ['afterend', '3'],
    ])
      own.closest('label').insertAdjacentHTML(where, `<input name="s[]" value="${value}">`)
  })
  expect((await app.formEntries()).map(([, value]) => value)).toEqual(['2', '2|metre', '3'])
})

test('a reset reaches the field though a listener stops it', async ({ app }) => {
  const [box] = await show(app, { ...weight, value: 80 })
  for (const stop of ['stopPropagation', 'stopImmediatePropagation']) {
    await app.run((name) => document.forms[0].addEventListener('reset', (event) => event[name]()), stop)
    await app.type(box, '75', 'Tab')
    await app.button('Reset').click()
    await app.model().toBe(80)
    await texts(app).toEqual(['80'])
  }
})

test('a read-only slider beyond its limits does not stop the form', async ({ app }) => {
  await show(app, { ...weight, widget: 'slider', value: 200, min: 0, max: 100, readonly: true, name: 'a' })
  await app.button('Submit').click()
  await app.submissions().toEqual([[['a', '200']]])
})

test('a message that appears at blur does not make a click miss', async ({ app }) => {
  for (const props of [{ ...weight, value: 80 }, band]) {
    const [box] = await show(app, props)
    await app.type(box, 'heavy')
    const { x, y } = await app.button('Reset').boundingBox()
    await app.page.mouse.move(x + 3, y + 3)
    await app.page.mouse.down()
    await app.settle()
    await app.page.mouse.up()
    await expect(box).toHaveValue(`${[props.value].flat()[0]}`)
  }
})

test("undo never brings back the last record's text", async ({ app }) => {
  for (const [props, next] of [
    [{ ...length, value: 100 }, 5],
    [parcel, [5, 7, 8]],
  ]) {
    const [box] = await show(app, { ...props, recordKey: 1 })
    await app.type(box, '5', 'Enter')
    await app.set({ recordKey: 2, value: next })
    await app.settle()
    await press(app, 'ControlOrMeta+z', 'Enter')
    await app.settle()
    await app.model().toEqual(next)
  }
})

test('a whole amount that is typed in the first box replaces the rest, until its unit is deleted', async ({
  app,
}) => {
  const [feet] = await show(app, { ...length, widget: 'parts', unit: 'foot+inch', value: 180.34 })
  await app.type(feet, "6'", 'Backspace')
  await texts(app).toEqual(['6', '11'])
  await app.type(feet, '6 ft', 'Enter')
  await app.model().toBe(182.88)
})

test("a slider's keys get past a store that rounds", async ({ app }) => {
  const [thumb] = await show(app, {
    ...length,
    widget: 'slider',
    modelUnit: 'millimetre',
    unit: 'inch',
    min: 0,
    max: 1000,
    value: 254,
    echo: 'whole',
  })
  await thumb.focus()
  for (const millimetres of [279, 305, 330, 356]) {
    await press(app, 'ArrowUp')
    await app.model().toBe(millimetres)
    await app.settle()
  }
})
