import { effect, signal } from '@preact/signals-core'
import { describe, expect, test } from 'vitest'
import { defineQuantity, defineScreenLength, FuelEconomy, Length, Mass } from '../../src/index.js'
import { q } from '../helpers.js'

function reads(read) {
  const seen = []
  effect(() => void seen.push(read()))
  return seen
}

test('a view has a property for each unit, a display unit and a precision', () => {
  const width = new Length(1, 'metre')
  expect([width.centimetre, width.centimeter]).toEqual([100, 100])
  width.inch = 1
  expect([width.millimetre, width.unit, width.value]).toEqual([25.4, 'metre', 0.0254])
  width.precision = { significant: 2 }
  expect([width.text, `${width}`, JSON.stringify(width)]).toEqual([
    '0.025',
    '0.025 m',
    '{"value":1,"unit":"inch"}',
  ])
  expect(Object.keys(width)).toEqual([])
})

test('it is built from a number, text, a quantity or nothing, with options last', () => {
  expect(new Length('5 ft 11 in').quantity).toEqual(q(71, 'inch'))
  expect(new Length(q(2, 'meter')).quantity).toEqual(q(2, 'metre'))
  expect(new Length('1.500', { unit: 'metre', locale: 'de-DE' }).metre).toBe(1500)
  expect(new Length(null, 'foot').unit).toBe('foot')
  expect(new Length({ unit: 'foot+inch' }).unit).toBe('foot+inch')
  const empty = new Length()
  expect([empty.quantity, empty.inch, empty.value, empty.text, `${empty}`]).toEqual([
    null,
    null,
    null,
    '',
    '',
  ])
  expect(new Length('five').error.code).toBe('not-a-number')
})

test('a mixed unit counts in its smallest part', () => {
  const height = new Length(180.34, 'centimetre')
  height.unit = 'foot+inch'
  expect([height.value, height.text]).toEqual([71, '5 ft 11 in'])
  height.value = 72
  expect(height.quantity).toEqual(q(72, 'inch'))
})

test('looking never changes a value', () => {
  const weight = new Mass(180, 'pound')
  const seen = reads(() => weight.quantity)
  Object.assign(weight, { unit: 'kilogram', precision: { decimals: 1 }, locale: 'de-DE' })
  expect(weight.text).toBe('81,6')
  expect(seen).toEqual([q(180, 'pound')])
})

test('a write notifies once, an equal write not at all, and only those whom it concerns', () => {
  const width = new Length(1, 'foot')
  const [inches, units, texts] = [reads(() => width.inch), reads(() => width.unit), reads(() => width.text)]
  width.text = '2'
  width.foot = 2
  width.quantity = q(2, 'foot')
  width.unit = 'yard'
  width.unit = 'yard'
  width.precision = { decimals: 1 }
  width.precision = { decimals: 1 }
  expect([inches, units, texts]).toEqual([
    [12, 24],
    ['foot', 'yard'],
    ['1', '2', '0.666667', '0.7'],
  ])
})

test('a pick of unit, a precision and a locale each wake only their own readers', () => {
  const width = new Length(1, 'foot')
  const seen = ['unit', 'precision', 'locale'].map((name) => reads(() => width[name]))
  Object.assign(width, { unit: 'yard', precision: 'matched', locale: 'fr' })
  expect(seen).toEqual([
    ['foot', 'yard'],
    [undefined, 'matched'],
    ['en-US', 'fr'],
  ])
})

test.each(['constructor', '__proto__', 'toString', 'hasOwnProperty'])('%s is no unit', (name) => {
  expect(() => Length.convert(1, name, 'metre')).toThrow('a unit of length')
  expect(Length.parse(`1|${name}`).ok).toBe(false)
})

test('a list that holds a unit id is no unit', () => {
  expect(() => Length.convert(1, ['metre'], 'metre')).toThrow('a unit of length')
})

test('an effect that writes does not subscribe to what it writes', () => {
  const width = new Length(1, 'foot')
  const runs = reads(() => Object.assign(width, { text: '2', value: 3, precision: 'matched', unit: 'inch' }))
  Object.assign(width, { unit: 'yard', inch: 9, precision: undefined, locale: 'fr' })
  expect(runs).toHaveLength(1)
})

test('unreadable text keeps the value and sets the error until the next write', () => {
  const width = new Length(1, 'foot')
  width.text = '3 kg'
  expect([width.foot, width.error.code]).toEqual([1, 'unknown-unit'])
  width.foot = 1
  expect(width.error).toBeNull()
})

test.each(['text', 'inch', 'value'])("null and '' clear %s", (property) => {
  for (const blank of [null, '']) {
    expect(Object.assign(new Length(1, 'foot'), { [property]: blank }).quantity).toBeNull()
  }
})

test('a mistake throws and leaves the state as it was', () => {
  const width = new Length(1, 'foot')
  for (const bad of [
    { inch: NaN },
    { value: '3' },
    { unit: 'gram' },
    { quantity: q(1, 'gram') },
    { quantity: 3 },
    { precision: {} },
    { locale: '?' },
  ]) {
    expect(() => Object.assign(width, bad)).toThrow()
  }
  expect(() => (width.quantity.value = 5)).toThrow()
  expect(() => new Length(1)).toThrow(/unit of length/)
  expect(`${width}`).toBe('1 ft')
})

test('an amount that a unit cannot express is null there', () => {
  const economy = new FuelEconomy(0, 'milePerGallonUS', { unit: 'litrePer100Kilometre' })
  expect([economy.value, economy.text]).toEqual([null, '0 mpg'])
})

describe('a derived view', () => {
  const scaled = (quantity, factor) => quantity && q(quantity.value * factor, quantity.unit)

  test('follows its inputs, and is writable with an inverse', () => {
    const radius = new Length(1, 'inch')
    const diameter = Length.derive(() => scaled(radius.quantity, 2), {
      set: (next) => (radius.quantity = scaled(next, 0.5)),
    })
    const seen = reads(() => diameter.millimetre)
    diameter.centimetre = 10
    radius.quantity = null
    expect(seen).toEqual([50.8, 100, null])
  })

  test('refuses a write without one', () => {
    expect(() => (Length.derive(() => null).inch = 1)).toThrow(/derived view/)
  })
})

describe('a custom kind', () => {
  test('has properties, parsing and formatting', () => {
    const Paper = defineQuantity({
      id: 'paper',
      units: { sheet: {}, quire: { factor: 25 }, ream: { factor: 20, of: 'quire' } },
    })
    expect(new Paper('2 reams 3 sheets').quire).toBe(40.12)
    expect(Paper.format(q(525, 'sheet'), { unit: 'ream+quire' })).toBe('1 ream 1 quire')
    expect(Paper.best(q(1000, 'sheet'))).toBe('ream')
  })

  test('keeps the units that it is built on', () => {
    for (const id of ['metre', 'inch', 'astronomicalUnit'])
      expect(() => Length.extend({ [id]: {} })).toThrow('a new unit id')
  })

  test('extends another without touching it', () => {
    const Horse = Length.extend({ hand: { symbol: 'hh', factor: 4, of: 'inch' } })
    expect(new Horse('15 hh').foot).toBe(5)
    expect([Length.units.includes('hand'), 'hand' in new Length(), Length.parse('15 hh').ok]).toEqual([
      false,
      false,
      false,
    ])
  })
})

test('a screen length follows its density and viewing distance', () => {
  const pixelsPerInch = signal(96)
  const viewingDistance = new Length(0.5, 'inch')
  const ScreenLength = defineScreenLength({ pixelsPerInch, viewingDistance })
  const size = new ScreenLength(72, 'point')
  const [pixels, degrees] = [reads(() => size.pixel), reads(() => size.visualDegree)]
  pixelsPerInch.value = 192
  pixelsPerInch.value = 0
  viewingDistance.quantity = null
  expect([pixels, degrees]).toEqual([
    [96, 192, null],
    [90, null],
  ])
  pixelsPerInch.value = 100
  expect(new ScreenLength('50px').inch).toBe(0.5)
})
