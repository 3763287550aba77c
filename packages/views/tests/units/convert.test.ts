import * as fc from 'fast-check'
import { all, create } from 'mathjs'
import { expect, test } from 'vitest'
import {
  Angle,
  defineQuantity,
  FuelEconomy,
  Length,
  Mass,
  Temperature,
  TemperatureDifference,
  Volume,
} from '../../src/index.js'
import { seeded } from '../helpers.js'

// The oracle shares neither factors nor arithmetic with the library.
const math = create(all, { precision: 120 })
const exact = (text) =>
  text
    .split('/')
    .map((term) => math.fraction(math.bignumber(term).toFixed()))
    .reduce((a, b) => a.div(b))
const nearest = (fraction) =>
  Number(
    math
      .bignumber(`${fraction.s * fraction.n}`)
      .div(`${fraction.d}`)
      .toString(),
  )

const FACTORS = [
  [
    Length,
    {
      metre: '1',
      nanometre: '1e-9',
      inch: '0.0254',
      foot: '0.3048',
      mile: '1609.344',
      footUS: '1200/3937',
      lightYear: '9460730472580800',
    },
  ],
  [
    Mass,
    {
      kilogram: '1',
      microgram: '1e-9',
      pound: '0.45359237',
      ounce: '0.028349523125',
      stone: '6.35029318',
      grain: '0.00006479891',
    },
  ],
  [
    Volume,
    {
      litre: '1',
      gallonUS: '3.785411784',
      teaspoonUS: '0.00492892159375',
      pintUK: '0.56826125',
      cubicFoot: '28.316846592',
    },
  ],
  [
    Temperature,
    { kelvin: '1', celsius: '1', fahrenheit: '5/9', rankine: '5/9' },
    { celsius: '273.15', fahrenheit: '459.67' },
  ],
]

const pairs = fc.constantFrom(...FACTORS).chain(([kind, factors, offsets = {}]) => {
  const unit = fc.constantFrom(...Object.keys(factors))
  return fc.record({ kind: fc.constant(kind), from: unit, to: unit }).map((pair) => ({
    ...pair,
    oracle: (text) =>
      nearest(
        exact(text)
          .add(exact(offsets[pair.from] ?? '0'))
          .mul(exact(factors[pair.from]))
          .div(exact(factors[pair.to]))
          .sub(exact(offsets[pair.to] ?? '0')),
      ),
  }))
})

test('a decimal of up to 15 digits converts to the double nearest the exact answer', async () => {
  const digits = fc
    .integer({ min: 1, max: 15 })
    .chain((length) => fc.bigInt(1n - 10n ** BigInt(length), 10n ** BigInt(length) - 1n))
  const exponent = fc.oneof(fc.integer({ min: -4, max: 0 }), fc.integer({ min: -60, max: 60 }))
  await fc.assert(
    fc.property(pairs, digits, exponent, ({ kind, from, to, oracle }, mantissa, power) => {
      const text = `${mantissa}e${power}`
      expect(kind.convert(Number(text), from, to)).toBe(oracle(text))
    }),
    seeded(5000),
  )
})

test('a longer number converts to within 2 ulp', async () => {
  const bits = (value) => new BigInt64Array(new Float64Array([value]).buffer)[0]
  await fc.assert(
    fc.property(pairs, fc.integer({ min: 1 }), ({ kind, from, to, oracle }, seed) => {
      const value = Math.sqrt(seed) / 7
      expect(
        Math.abs(Number(bits(kind.convert(value, from, to)) - bits(oracle(`${value}`)))),
      ).toBeLessThanOrEqual(2)
    }),
    seeded(2000),
  )
})

test.each([
  [Length, 1, 'foot', 'inch', 12],
  [Length, 1, 'meter', 'centimeter', 100],
  [Length, 1e300, 'kilometre', 'millimetre', 1e306],
  [Length, 5e-321, 'metre', 'decimetre', 5e-320],
  [Temperature, 98.6, 'fahrenheit', 'celsius', 37],
  [TemperatureDifference, -2.5, 'deltaCelsius', 'deltaFahrenheit', -4.5],
  [Angle, 180, 'degree', 'radian', Math.PI],
  [Angle, 6400, 'milNATO', 'degree', 360],
  [Angle, 100, 'gradePercent', 'degree', 45],
  [FuelEconomy, 18, 'kilometrePerLitre', 'litrePer100Kilometre', 100 / 18],
  [FuelEconomy, 5.6, 'litrePer100Kilometre', 'litrePerKilometre', 0.056],
  [FuelEconomy, 0, 'milePerGallonUS', 'litrePer100Kilometre', Infinity],
])('%#: a known conversion', (kind, value, from, to, expected) => {
  expect(kind.convert(value, from, to)).toBe(expected)
  expect(kind.converter(from, to)(value)).toBe(expected)
})

test("a programmer's mistake is named", () => {
  expect(() => Length.convert(1, 'kilogram', 'inch')).toThrow(/unit of length.*got "kilogram"/)
  expect(() => Length.convert(1, 'constructor', 'inch')).toThrow(/"constructor"/)
  expect(() => Length.convert(NaN, 'foot', 'inch')).toThrow(/finite number, got NaN/)
  expect(() => Length.convert('1', 'foot', 'inch')).toThrow(/finite number, got "1"/)
  expect(() => Length.converter('foot', 'inch')(Infinity)).toThrow(/Infinity/)
  expect(() => Length.format({ value: 1, unit: 'inch' }, { unit: 'inch+foot' })).toThrow(/"inch\+foot"/)
  expect(() => defineQuantity({ id: 'x', units: { text: {} } })).toThrow(/reserved.*"text"/)
  expect(() => defineQuantity({ id: 'x', units: { none: { factor: 0 } } })).toThrow(/positive factor.*"none"/)
  expect(() => Length.extend({ inch: { factor: 2 } })).toThrow(/new unit id.*"inch"/)
})
