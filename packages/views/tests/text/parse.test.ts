import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as views from '../../src/index.js'
import cases from '../cases/typed-text.json'
import { KINDS, LOCALES, q, seeded } from '../helpers.js'

const { Length, Volume } = views
const outcome = (result) => (result.ok ? result.quantity : result.error.code)

test.each(cases)('$kind in $locale reads $text', ({ kind, text, unit, locale, quantity, error }) => {
  expect(outcome(views[kind].parse(text, { unit, locale }))).toEqual(error ?? quantity)
})

test.each([
  ['Length', 'metre', '1 234,5', q(1234.5, 'metre')],
  ['Length', 'metre', '1,500.', q(1500, 'metre')],
  ['Length', 'metre', '1.234.567', q(1234567, 'metre')],
  ['Length', 'metre', '1,234.567,8', 'not-a-number'],
  ['Length', 'metre', '12,34,567', 'not-a-number'],
  ['Length', 'metre', '1 50', 'not-a-number'],
  ['Length', 'metre', '-0', q(0, 'metre')],
  ['Length', 'metre', '--5', 'not-a-number'],
  ['Length', 'metre', '.', 'incomplete'],
  ['Length', 'metre', '1e', 'incomplete'],
  ['Length', 'metre', '1e-', 'incomplete'],
  ['Length', 'metre', '1e-999', 'out-of-range'],
  ['Length', 'metre', '0x10', 'unknown-unit'],
  ['Length', 'metre', '10²', 'unknown-unit'],
  ['Length', 'metre', '1.5½', 'not-a-number'],
  ['Length', 'metre', '1 3/2', 'not-a-number'],
  ['Length', 'metre', '1/2/3', 'not-a-number'],
  ['Length', 'inch', '1¹⁄₁₆', q(1.0625, 'inch')],
  ['Length', 'inch', '-½', q(-0.5, 'inch')],
  ['Length', 'metre', '५.५', q(5.5, 'metre')],
  ['Length', 'metre', '\u200e-\u200e5', q(-5, 'metre')],
  ['Length', 'metre', '12 m2', 'missing-unit'],
  ['Length', 'metre', '12 ft²', 'unknown-unit'],
  ['Length', 'metre', '1m8', 'missing-unit'],
  ['Length', 'metre', '1m05', q(105, 'centimetre')],
  ['Length', 'metre', `5'110`, 'missing-unit'],
  ['Length', 'metre', `5' 11 1/2`, q(71.5, 'inch')],
  ['Length', 'metre', `5'.5"`, q(60.5, 'inch')],
  ['Length', 'metre', `5' - 11"`, q(71, 'inch')],
  ['Length', 'metre', '5 ft. 11 in.', q(71, 'inch')],
  ['Length', 'metre', '5 feet and 11 inches', q(71, 'inch')],
  ['Length', 'metre', '5 m - 20 cm', 'unknown-unit'],
  ['Length', 'metre', '11 in 5 ft', 'not-a-number'],
  ['Length', 'metre', '1 m 1 m', 'not-a-number'],
  ['Length', 'metre', '0.1 m 0.2 cm', q(10.2, 'centimetre')],
  ['Length', 'metre', '1e308 km 1 mm', 'out-of-range'],
  ['Length', 'metre', '3 kms', q(3, 'kilometre')],
  ['Length', 'metre', '5 __proto__', 'unknown-unit'],
  ['Length', 'foot+inch', '0', q(0, 'inch')],
  ['Length', null, '0', q(0, 'metre')],
  ['Temperature', null, '0', 'missing-unit'],
  ['Temperature', 'kelvin', '72°', 'ambiguous-unit'],
  ['Temperature', 'kelvin', '72 degrees Fahrenheit', q(72, 'fahrenheit')],
  ['Temperature', 'kelvin', '20 ºC', q(20, 'celsius')],
  ['Temperature', 'celsius', '-273.15', q(-273.15, 'celsius')],
  ['Temperature', 'celsius', '-459.68 F', 'out-of-range'],
  ['Temperature', 'celsius', '20 C 5 F', 'not-a-number'],
  ['Area', 'acre', '3 square meters', q(3, 'squareMetre')],
  ['Area', 'acre', '3 sq.ft.', q(3, 'squareFoot')],
  ['Volume', 'litre', '3 cu ft', q(3, 'cubicFoot')],
  ['Volume', 'litre', '2 imperial pints', q(2, 'pintUK')],
  ['Volume', 'litre', '2 gal (UK)', q(2, 'gallonUK')],
  ['Volume', 'litre', '2 TBSP', q(2, 'tablespoonUS')],
  ['Mass', 'gram', '1kg500', q(1500, 'gram')],
  ['Time', 'minute', '1:30', 'not-a-number'],
  ['Time', 'minute+second', '1:30', q(90, 'second')],
  ['Time', 'minute', '-1:02:03', q(-3723, 'second')],
  ['Time', 'minute', '1h 1/2', 'missing-unit'],
  ['Angle', 'degree', `12° 30' 15"`, q(45015, 'arcsecond')],
  ['Power', 'milliwatt', '5 mw', 'ambiguous-unit'],
  ['Capacitance', 'farad', '100n', q(100, 'nanofarad')],
  ['Capacitance', 'farad', '4u7', q(4.7, 'microfarad')],
  ['Resistance', 'ohm', 'R47', q(0.47, 'ohm')],
  ['Resistance', 'ohm', '2M2', q(2.2, 'megaohm')],
  ['Resistance', 'ohm', '10 kΩ', q(10, 'kiloohm')],
  ['Voltage', 'millivolt', '3V3', q(3.3, 'volt')],
  ['Pressure', 'bar', '2 inH2O', q(2, 'inchOfWater')],
  ['Pressure', 'bar', '29.92 in Hg', q(29.92, 'inchOfMercury')],
  ['Charge', 'coulomb', '3000 mah', q(3000, 'milliampereHour')],
  ['DataSize', 'byte', '5 Mb', q(5, 'megabit')],
  ['DataSize', 'byte', '5 mb', 'ambiguous-unit'],
  ['Density', 'gramPerLitre', '9.5 ppg', q(9.5, 'poundPerGallonUS')],
  ['Energy', 'joule', '200 Cal', q(200, 'kilocalorie')],
  ['Speed', 'knot', '30 miles per hour', q(30, 'milePerHour')],
  ['FuelEconomy', 'milePerGallonUK', '40 mpg', q(40, 'milePerGallonUK')],
])('%s in %s reads %s', (kind, unit, text, expected) => {
  expect(outcome(views[kind].parse(text, { unit }))).toEqual(expected)
})

test('the stored form and a part marking have a decimal point in every locale', () => {
  expect(outcome(Length.parse('1.500|metre', { locale: 'de-DE' }))).toEqual(q(1.5, 'metre'))
  expect(outcome(views.Resistance.parse('4k700', { locale: 'de-DE' }))).toEqual(q(4.7, 'kiloohm'))
})

test("a locale's own word outranks an English alias", () => {
  expect(outcome(Length.parse('3 mil', { locale: 'sv-SE' }))).toEqual(q(3, 'mileScandinavian'))
  expect(outcome(views.Angle.parse('3 grad', { locale: 'de-DE' }))).toEqual(q(3, 'degree'))
})

test.each([
  ['en-US', undefined, 'cupUS', 'pintUS'],
  ['en-US', ['litre', 'pintUK'], 'cupUS', 'pintUK'],
  ['en-CA', undefined, 'cupMetric', 'pintUK'],
  ['de-DE', undefined, 'cupMetric', 'pintUS'],
])('national words in %s with %s on offer', (locale, units, cup, pint) => {
  const unitOf = (text) => Volume.parse(text, { locale, units }).quantity.unit
  expect([unitOf('1 cup'), unitOf('1 pint')]).toEqual([cup, pint])
})

describe('a refusal', () => {
  test('spans the original text, whatever was normalised', () => {
    const text = '\ufeff1½ ｋｇ '
    const { error } = Length.parse(text)
    expect(text.slice(error.start, error.end)).toBe('ｋｇ')
    expect(error.message).toBe('“ｋｇ” is not a unit that fits here.')
  })

  test('can be reworded', () => {
    const messages = { 'unknown-unit': ({ start }) => `at ${start}`, incomplete: 'weiter' }
    expect(Length.parse('5 kg', { messages }).error.message).toBe('at 2')
    expect(Length.parse('-', { messages }).error.message).toBe('weiter')
  })

  test('comes at once over 1,000 characters', () => {
    expect(outcome(Length.parse('1 m'.padEnd(1000)))).toEqual(q(1, 'metre'))
    expect(outcome(Length.parse('1 m'.padEnd(1001)))).toBe('too-long')
  })
})

test('no string makes parse throw, and every result is sound', async () => {
  const pieces = [...`0123456789.,/-+e '"½°:|٣`, 'm', 'ft', 'in', 'k', 'h', 'e308', '000', '𝟙', '\ud800']
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 }),
  )
  await fc.assert(
    fc.property(fc.constantFrom(...KINDS), fc.constantFrom(...LOCALES), text, ([, kind], locale, typed) => {
      const result = kind.parse(typed, { locale, unit: kind.units[0] })
      if (result.ok) return result.quantity === null || Number.isFinite(result.quantity.value)
      const { start, end, message } = result.error
      return 0 <= start && start <= end && end <= typed.length && message.length > 0
    }),
    seeded(20000),
  )
})
