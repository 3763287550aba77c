import * as fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createDimensionsField, createPartsField } from '../../src/legacy/adapter.js'
import { revertUnlessEcho } from '../../src/internal/index.js'
import { createField, createSlider, Length, Mass, Volume } from '../../src/index.js'
import { quantitySchema } from '../../src/schema/index.js'
import { LOCALES, PACKS, seeded } from '../helpers.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** `answer` is the application's `onChange`, and is given what sets its state. */
function open(given, answer = (value, set) => set(value), create = createField) {
  const app = { props: { kind: Length, modelUnit: 'millimetre', value: 100, ...given }, commits: [] }
  const give = (more) => field.update(Object.assign(app, { props: { ...app.props, ...more } }).props)
  app.props.onChange = (value) => answer(value, (next) => give({ value: next }))
  app.props.onCommit = (value) => app.commits.push(value)
  const field = create(app.props)
  function type(text, pause = 150) {
    for (const [at, key] of [...text].entries()) {
      field.setText((at ? field.state.text : '') + key)
      vi.advanceTimersByTime(pause)
    }
  }
  return Object.assign(field, { app, give, type })
}

const optimistic = (delay) => (value, set) => (set(value), setTimeout(set, delay, value))

test.each([220, 400, 1500])('a second answer after %i ms leaves typing alone', (delay) => {
  const field = open({}, optimistic(delay))
  field.type('70.12345678901')
  expect(field.state.text).toBe('70.12345678901')
})

test('so does the second answer to the last commit, but the same value is your own after echoWait', () => {
  const field = open({}, optimistic(300))
  field.type('55', 0)
  field.commit()
  field.type('77', 400)
  expect(field.state.text).toBe('77')
  vi.advanceTimersByTime(1000)
  field.give({ value: 55 })
  expect(field.state.text).toBe('55')
})

test.each([
  [{ kind: Mass, modelUnit: 'kilogram', value: 70, step: 0.1 }, Math.fround, 70.6],
  [{ unit: 'inch', value: 254 }, Math.round, 406],
  [{ kind: Mass, modelUnit: 'kilogram', unit: 'pound', value: 68.039 }, (kg) => kg.toFixed(3), 71.214],
])('steps get past a store that rounds: %#', (props, round, wanted) => {
  const field = open(props, (value, set) => set(round(value)))
  for (let count = 0; count < 6; count++) {
    field.step()
    vi.advanceTimersByTime(2000)
  }
  expect(Number(field.app.props.value)).toBeCloseTo(wanted, 0)
})

test('a preset that looks like a rounding neither swallows the same entry nor skips a step', () => {
  const field = open({ updateOn: 'commit', value: 20, step: 0.5 })
  for (let times = 0; times < 2; times++) {
    field.setText('20.6')
    field.commit()
    expect(field.app.props.value).toBe(20.6)
    field.give({ value: 21 })
  }
  field.step(-1)
  field.give({ value: 20 })
  field.step()
  expect(field.app.props.value).toBe(20.5)
})

test('a step starts from the number that is shown', () => {
  const field = open({
    kind: Mass,
    modelUnit: 'kilogram',
    unit: 'pound',
    precision: { decimals: 1 },
    value: '79.832',
  })
  field.step()
  expect(field.state.text).toBe('177.0')
})

test('a reset takes back a write that is still unanswered, and restores a value that came after its key', () => {
  const field = open({ recordKey: 1 }, (value, set) => setTimeout(set, 300, value))
  field.give({ recordKey: 2 })
  field.give({ value: 80 })
  field.type('55', 0)
  field.dispatch((editor) => editor.reset())
  vi.advanceTimersByTime(2000)
  expect([field.app.props.value, field.state.text]).toEqual([80, '80'])
})

test.each([
  [null, ['4', '', '55']],
  [20, ['2', '20', '205']],
  [20, ['20.6']],
])("a form's reset to %s is no autosave of %j", (value, texts) => {
  const field = open({ value })
  texts.forEach(field.setText)
  field.give({ value })
  revertUnlessEcho(field)
  expect(field.state.text).toBe(`${value ?? ''}`)
})

test('the rest of a drag does not reach the next record', () => {
  const slider = open({ min: 0, max: 200, recordKey: 'A' }, undefined, createSlider)
  slider.setPosition(150)
  slider.give({ recordKey: 'B', value: 10 })
  slider.setPosition(151)
  slider.commit(152)
  expect([slider.app.props.value, slider.app.commits]).toEqual([10, []])
  slider.commit(11)
  expect(slider.app.commits).toEqual([11])
})

test('a commit that opens the next record reports its own amount', () => {
  const field = open({ updateOn: 'commit', recordKey: 1 }, () => field.give({ recordKey: 2, value: 7 }))
  field.setText('55')
  field.commit()
  expect(field.app.commits).toEqual([55])
})

test('a locale from outside waits for the commit, and so does a unit in boxes', () => {
  const field = open({ locale: 'de-DE' })
  field.setText('1,5')
  field.give({ locale: 'en-US' })
  field.setText('1,500')
  field.commit()
  expect([field.app.props.value, field.state.text]).toEqual([1.5, '1.5'])

  const parts = open({ unit: 'foot+inch', units: ['metre', 'foot+inch'] }, undefined, createPartsField)
  parts.setText('5;\t0')
  parts.give({ unit: 'metre' })
  parts.commit()
  expect(parts.state.text).toBe('1.524')
})

test('a derived view that takes its writes late loses no step', () => {
  const source = new Length(5, 'metre')
  const view = Length.derive(() => source.quantity, {
    set: (next) => setTimeout(() => (source.quantity = next), 100),
  })
  const field = createField({ view })
  for (let count = 0; count < 3; count++) field.step()
  vi.advanceTimersByTime(100)
  expect(source.metre).toBe(8)
})

test('an application that rounds and keeps proportions gets its commit, and Escape', () => {
  const answer = ([width], set) => set([Math.round(width), Math.round(width / 2)])
  const field = open({ value: [40, 20], unit: 'inch' }, answer, createDimensionsField)
  for (const text of ['1', '12']) field.setText(text)
  expect(field.state.boxes[0].text).toBe('12')
  field.commit()
  expect(field.app.commits).toEqual([[305, 152]])
  field.setText('3')
  field.dispatch((editor) => editor.cancel())
  expect(field.app.props.value[0]).toBe(305)
})

test('one refused box keeps the others from the model', () => {
  const field = open({ value: [30, 20, 10], max: 150 }, undefined, createDimensionsField)
  field.setText('120x800x40')
  field.commit()
  expect([field.app.props.value, field.app.commits]).toEqual([[30, 20, 10], []])
})

test('what keepRefused hands over fails a schema with the same rules, in any locale', () => {
  const numbers = ['3', '1.200', '1,200', '1 200', "1'200", '1.5', '2,5', '1,20,000', '1.200,5', '5 11', '٣']
  const words = ['', ' gal', ' cup', ' pt', ' tbsp', ' L', ' ml', ' Tasse', ' x']
  const oneOf = (list) => fc.constantFrom(...list)
  const units = [undefined, 'litre', 'gallonUS', 'gallonUK', 'millilitre']
  const cases = fc.tuple(
    ...[numbers, words, units, LOCALES, [undefined, ...LOCALES], [1.3, 3, 12, 700]].map(oneOf),
    fc.boolean(),
  )
  return fc.assert(
    fc.property(cases, ([number, word, unit, locale, schemaLocale, max, hasPacks]) => {
      const rules = { modelUnit: 'litre', min: 1.25, max, languages: hasPacks ? PACKS : undefined }
      const field = open({ kind: Volume, ...rules, value: null, unit, locale, keepRefused: true })
      field.setText(number + word)
      field.commit()
      const { value } = field.app.props
      const { issues } = quantitySchema(Volume, { ...rules, locale: schemaLocale })['~standard'].validate(
        value,
      )
      expect(!!issues, value).toBe(!!field.state.error)
    }),
    seeded(1500),
  )
})
