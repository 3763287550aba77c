import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createPartsField } from '../../src/legacy/adapter.js'
import {
  BloodGlucose,
  createField,
  defineQuantity,
  FuelEconomy,
  Length,
  Mass,
  Pace,
  Temperature,
  Torque,
  Force,
} from '../../src/index.js'
import { expressionReader, formula } from '../../src/math/index.js'
import { quantitySchema } from '../../src/schema/index.js'
import { q } from '../helpers.js'

// Faults that real applications met. The generated runs hold their kinds, and these the right values.

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function open(given, create = createField) {
  const seen = { changes: [], commits: [] }
  let props = {
    ...given,
    onChange: (value) => seen.changes.push(value),
    onCommit: (value) => seen.commits.push(value),
  }
  const field = create(props)
  const type = (text) => [...text].forEach((_, at) => field.setText(text.slice(0, at + 1)))
  const enter = (text) => (field.setText(text), field.commit())
  return Object.assign(field, seen, {
    type,
    enter,
    give: (more) => field.update((props = { ...props, ...more })),
  })
}

const KILOGRAMS = { kind: Mass, modelUnit: 'kilogram' }
const HEAT = { kind: Temperature, modelUnit: 'celsius', value: 21 }

test('refused text waits for the person, though a new limit would let it in', () => {
  const field = open({ ...KILOGRAMS, value: null, max: 30 })
  field.enter('500')
  field.give({ max: 1000 })
  expect([field.changes, field.state.text, field.state.error.code]).toEqual([[], '500', 'unconfirmed'])
  field.commit()
  expect([field.commits, field.state.error]).toEqual([[500], null])
})

test('null is a value like any other', () => {
  const field = open({ ...KILOGRAMS, value: null, updateOn: 'commit' })
  for (let times = 0; times < 2; times++) {
    field.enter('50')
    vi.advanceTimersByTime(1000)
    expect(field.state.text).toBe('')
  }
  expect(field.commits).toEqual([50, 50])
})

test('echoWait lets a slow store keep up with steps, and an echo that is later still leaves typing alone', () => {
  const patient = open({ ...HEAT, step: 0.5, echoWait: 3000 })
  patient.step()
  patient.step()
  vi.advanceTimersByTime(1500)
  patient.step()
  expect(patient.state.text).toBe('22.5')

  const hasty = open({ ...HEAT, step: 0.5 })
  hasty.step()
  vi.advanceTimersByTime(1500)
  hasty.type('1')
  hasty.give({ value: 21.5 })
  expect([hasty.state.text, hasty.state.editing]).toEqual(['1', true])
})

test('holdWhileEditing lets the commit win', () => {
  const field = open({ ...HEAT, holdWhileEditing: true })
  field.setText('2')
  field.give({ value: 19 })
  field.enter(`${field.state.text}4`)
  expect(field.commits).toEqual([24])
})

test("a reader that names the field's own view reads it as it was", () => {
  for (const [text, metres] of [
    ['L + 250 mm', 6.25],
    ['2*L', 12],
  ]) {
    const L = new Length(6, 'metre')
    open({ view: L, reader: expressionReader({ L }) }).type(text)
    expect(L.metre).toBe(metres)
  }
})

test('two fields on a view never take each other for an echo', () => {
  const view = new Length(5, 'metre')
  const [first, second] = [open({ view }), open({ view })]
  first.type('12')
  second.enter('1')
  first.step()
  expect(view.metre).toBe(2)
})

test('what is handed out may be tagged', () => {
  const field = open({ kind: Mass })
  field.enter('250 mg')
  expect([...field.changes, ...field.commits].map(Object.isExtensible)).toEqual([true, true])
})

test('a pick of unit corrects a refused bare number, but not one that the field has converted', () => {
  const glucose = {
    kind: BloodGlucose,
    modelUnit: 'millimolePerLitre',
    max: 40,
    units: ['millimolePerLitre', 'milligramPerDecilitre'],
  }
  const field = open(glucose)
  field.enter('100')
  field.selectUnit('milligramPerDecilitre')
  expect([field.state.amount, field.state.error]).toEqual([q(100, 'milligramPerDecilitre'), null])

  const height = open({ kind: Length, modelUnit: 'centimetre', max: 250 })
  height.enter('300')
  for (const unit of ['inch', 'centimetre']) height.selectUnit(unit)
  expect([height.state.text, height.changes]).toEqual(['300', []])
})

test.each(['5 kg\t250 g', '5 kg\n250 g', '5\t1/2 kg'])('%j is two cells, whatever the reader', (text) => {
  const field = open({ ...KILOGRAMS, reader: expressionReader() })
  field.enter(text)
  expect([field.changes, field.state.error.code]).toEqual([[], 'not-a-number'])
})

test.each([
  ['5', '1x'],
  ['5.11', ''],
  ['5', '30 cm'],
  ['9', '0'],
])("boxes of %s and %s hand a schema what gets the field's own message", (...texts) => {
  const rules = { modelUnit: 'centimetre', unit: 'foot+inch', max: 250 }
  const field = open({ kind: Length, ...rules, keepRefused: true }, createPartsField)
  field.enter(texts.join(';\t'))
  const { issues } = quantitySchema(Length, rules)['~standard'].validate(field.changes.at(-1))
  expect(issues[0].message).toBe(field.state.error.message)
})

test('unreadable boxes stay readable in another unit', () => {
  const field = open({ kind: Length, unit: 'foot+inch' }, createPartsField)
  field.enter('5;\t1x')
  field.give({ unit: 'centimetre' })
  expect(field.state.boxes.map(({ text }) => text)).toEqual(['5 ft 1x'])
})

test("a step in an inverse unit is the same amount, or that unit's own", () => {
  const stepOnce = (props) => {
    const field = open(props)
    field.step()
    return field.state.text
  }
  expect(
    stepOnce({ kind: FuelEconomy, value: q(6, 'litrePer100Kilometre'), step: q(5, 'milePerGallonUS') }),
  ).toBe('7')
  expect(stepOnce({ kind: Pace, value: q(5, 'minutePerKilometre'), step: q(1, 'kilometrePerHour') })).toBe(
    '5:01',
  )
  expect(stepOnce({ kind: Pace, value: q(18, 'kilometrePerHour'), step: q(1, 'metrePerSecond') })).toBe(
    '21.6',
  )
})

test("a formula's unit is steady, and it shows six digits", () => {
  const [load, arm] = [new Force(15, 'kilonewton'), new Length(3, 'metre')]
  const moment = formula(Torque, 'load * arm', { load, arm })
  expect(`${moment}`).toBe('45 kN·m')
  arm.foot = 10.6744
  expect(`${moment}`).toBe('48.8034 kN·m')
  expect(`${formula(Length, 'side / 128', { side: new Length(1350, 'millimetre') })}`).toBe('10.5469 mm')
})

test('a view has `set`, unless its kind counts in sets', () => {
  const width = new Length()
  width.set(2, 'foot')
  expect(width.inch).toBe(24)
  width.set(q(1, 'metre'))
  expect(width.quantity).toEqual(q(1, 'metre'))
  expect(new (defineQuantity({ id: 'reps', units: { rep: {}, set: { factor: 12 } } }))(24, 'rep').set).toBe(2)
})

test('with holdWhileEditing, deleting what was typed does not let the held value into the text', () => {
  const field = open({ ...HEAT, value: null, holdWhileEditing: true })
  field.setText('2')
  field.update({ ...HEAT, value: 19, holdWhileEditing: true })
  field.setText('')
  expect(field.state.text).toBe('')
})

test('Enter on refused text that now parses, but is out of range, names the limit', () => {
  const props = { kind: Length, modelUnit: 'centimetre', defaultValue: 180, min: 50 }
  const changes = []
  const field = createField({ ...props, unit: 'foot+inch', onChange: (value) => changes.push(value) })
  field.setText('5.11')
  field.commit()
  field.update({ ...props, unit: 'centimetre', onChange: (value) => changes.push(value) })
  expect(field.state.error.code).toBe('unconfirmed')
  field.commit()
  expect([field.state.error.message, changes]).toEqual(['Enter at least 50 cm.', []])
})
