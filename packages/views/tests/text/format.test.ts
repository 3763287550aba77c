import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  createParts,
  FuelEconomy,
  inEveryUnit,
  Length,
  Mass,
  Ratio,
  splitIntoParts,
  Temperature,
  Time,
  Volume,
} from '../../src/index.js'
import { KINDS, LOCALES, q, seeded } from '../helpers.js'

test.each([
  [q(71, 'inch'), { unit: 'foot+inch' }, '5 ft 11 in'],
  [q(71, 'inch'), { unit: 'foot+inch', unitDisplay: 'marks' }, '5′ 11″'],
  [q(13, 'inch'), { unit: 'foot+inch', unitDisplay: 'long' }, '1 foot 1 inch'],
  [q(-71.3, 'inch'), { unit: 'foot+inch' }, '-5 ft 11.3 in'],
  [q(71.99, 'inch'), { unit: 'foot+inch', precision: { decimals: 1 } }, '6 ft 0.0 in'],
  [q(71.99, 'inch'), { unit: 'foot+inch', precision: { fraction: 16 }, trimZeros: true }, '6 ft'],
  [q(5, 'inch'), { unit: 'foot+inch' }, '5 in'],
  [q(0, 'inch'), { unit: 'foot+inch' }, '0 in'],
  [q(63.49, 'inch'), { unit: 'foot+inch', precision: { fraction: 16 } }, '5 ft 3 1/2 in'],
  [q(-0.5, 'inch'), { precision: { fraction: 8 }, unitDisplay: 'long' }, '-1/2 inch'],
  [q(1.005, 'metre'), { precision: { decimals: 2 } }, '1.01 m'],
  [q(-1.005, 'metre'), { precision: { decimals: 2 } }, '-1.01 m'],
  [q(-0.001, 'metre'), { precision: { decimals: 2 } }, '0.00 m'],
  [q(1.5, 'metre'), { precision: { decimals: 3 }, trimZeros: true }, '1.5 m'],
  [q(0.1, 'metre'), { precision: { decimals: 20 } }, '0.10000000000000000000 m'],
  [q(9.996, 'metre'), { precision: { significant: 3 } }, '10.0 m'],
  [q(1250, 'metre'), { precision: { significant: 2 } }, '1,300 m'],
  [q(1.11, 'metre'), { precision: { decimals: 1 }, rounding: 'ceil' }, '1.2 m'],
  [q(1.1, 'metre'), { precision: { decimals: 1 }, rounding: 'ceil' }, '1.1 m'],
  [q(-1.11, 'metre'), { precision: { decimals: 1 }, rounding: 'floor' }, '-1.2 m'],
  [q(-1.19, 'metre'), { precision: { decimals: 1 }, rounding: 'trunc' }, '-1.1 m'],
  [q(1.23456789, 'metre'), {}, '1.23456789 m'],
  [q(0.1 + 0.2, 'metre'), {}, '0.3 m'],
  [q(1, 'metre'), { unit: 'inch' }, '39.3701 in'],
  [q(1000, 'kilometre'), { unit: 'inch' }, '39,370,079 in'],
  [q(1, 'nanometre'), { unit: 'kilometre' }, '0.000000000001 km'],
  [q(1.5e-30, 'metre'), { unit: 'millimetre' }, '1.5e-27 mm'],
  [q(1.8, 'metre'), { unit: 'foot', precision: 'matched' }, '5.9 ft'],
  [q(1, 'metre'), { precision: { decimals: 1 }, unitDisplay: 'long' }, '1.0 meters'],
  [q(2, 'metre'), { locale: 'en-GB', unitDisplay: 'long' }, '2 metres'],
  [q(1234.5, 'metre'), { locale: 'de-DE' }, '1.234,5 m'],
  [q(1234.5, 'metre'), { locale: 'de-DE', grouping: false, unitDisplay: 'none' }, '1234,5'],
  [q(1234567, 'metre'), { locale: 'en-IN' }, '12,34,567 m'],
  [q(5, 'kilometre'), { locale: 'ru-RU', unitDisplay: 'long' }, '5 километров'],
  [q(3.5, 'metre'), { locale: 'ar-EG', unitDisplay: 'none' }, '٣٫٥'],
  [null, {}, ''],
])('%j with %j is %s', (quantity, options, text) => {
  expect(Length.format(quantity, options)).toBe(text)
})

test('a unit carries its country wherever the bare word would mean another', () => {
  expect(Volume.format(q(2, 'cupUS'))).toBe('2 cups')
  expect(Volume.format(q(2, 'gallonUS'), { locale: 'en-GB' })).toBe('2 US gal')
  expect(Volume.format(q(1, 'cupMetric'))).toBe('1 metric cup')
})

test('special units', () => {
  expect(Ratio.format(q(0.125, 'ratio'), { unit: 'percent' })).toBe('12.5%')
  expect(Temperature.format(q(0, 'kelvin'), { unit: 'celsius', precision: { decimals: 1 } })).toBe(
    '-273.1 °C',
  )
  expect(
    FuelEconomy.format(q(18, 'kilometrePerLitre'), {
      unit: 'litrePer100Kilometre',
      precision: { decimals: 2 },
    }),
  ).toBe('5.56 L/100 km')
  expect(FuelEconomy.format(q(0, 'milePerGallonUS'), { unit: 'litrePer100Kilometre' })).toBe('0 mpg')
})

test('a bad precision is named', () => {
  expect(() => Length.format(q(1, 'inch'), { precision: { significant: 0 } })).toThrow(/"significant":0/)
  expect(() => Length.format(q(1, 'inch'), { precision: 2 })).toThrow(/got 2/)
})

test.each(LOCALES)('every unit of every kind parses back in %s', (locale) => {
  const misread = KINDS.flatMap(([, kind]) =>
    kind.units.flatMap((unit) =>
      ['short', 'long', 'marks'].flatMap((unitDisplay) =>
        [1, 2, 21, 1234.5].flatMap((value) => {
          const text = kind.format(q(value, unit), { locale, unitDisplay })
          const { quantity } = kind.parse(text, { locale })
          return quantity?.value === value && quantity.unit === unit ? [] : `${unit}: ${text}`
        }),
      ),
    ),
  )
  expect(misread.slice(0, 5)).toEqual([])
})

test('formatted text parses back to the amount shown, in any locale', async () => {
  const precision = fc.oneof(
    fc.constantFrom(undefined, 'matched'),
    fc.record({ decimals: fc.nat(6) }),
    fc.record({ significant: fc.integer({ min: 1, max: 9 }) }),
    fc.record({ fraction: fc.constantFrom(2, 16, 64) }),
  )
  const options = fc.record({
    precision,
    unit: fc.constantFrom(
      'millimetre',
      'metre',
      'inch',
      'mile',
      'foot+inch',
      'metre+centimetre',
      'yard+foot+inch',
    ),
    grouping: fc.boolean(),
    trimZeros: fc.boolean(),
    unitDisplay: fc.constantFrom('short', 'long', 'marks', 'none'),
  })
  await fc.assert(
    fc.property(
      fc.integer(),
      fc.nat(9),
      options,
      fc.constantFrom(...LOCALES),
      (digits, places, style, locale) => {
        const quantity = q(Number(`${digits}e-${places}`), 'metre')
        const { unit } = style
        const last = unit.split('+').at(-1)
        const significant =
          style.precision === 'matched'
            ? `${Math.abs(digits)}`.replace(/0+$/, '').length
            : style.precision?.significant
        const keepsWholeParts =
          unit !== last && Math.abs(Length.convert(quantity.value, 'metre', last)) >= 10 ** significant
        const plain = Length.format(quantity, {
          precision: keepsWholeParts ? { decimals: 0 } : style.precision,
          unit: last,
          grouping: false,
          unitDisplay: 'none',
        })
        const [whole, fraction = '0'] = plain.replace('-', '').split(' ')
        const size = [whole, fraction]
          .map((term) => term.split('/').reduce((a, b) => a / b))
          .reduce((a, b) => +a + +b)
        const read = Length.parse(Length.format(quantity, { ...style, locale }), { unit, locale }).quantity
        expect(Length.convert(read.value, read.unit, last)).toBe(plain.startsWith('-') ? -size : size)
      },
    ),
    seeded(5000),
  )
})

test.each([
  [Length, q(6, 'foot'), 'foot+inch', '6 ft 0 in'],
  [Length, q(2, 'metre'), 'foot+inch', '6 ft 7 in'],
  [Mass, q(3.5, 'kilogram'), 'pound+ounce', '7 lb 11 oz'],
  [Time, q(2, 'hour'), 'hour+minute', '2 h 0 min'],
])(
  'few digits entered do not round away the small part of a mixed unit: %#',
  (kind, quantity, unit, text) => {
    expect(kind.format(quantity, { unit, precision: 'matched' })).toBe(text)
  },
)

test('in any mixed unit and at any precision, what is shown is within half of the smallest part', async () => {
  const mixed = KINDS.flatMap(([, kind]) =>
    kind.everydayUnits.flatMap((large) =>
      kind.everydayUnits.flatMap((small) => {
        const isLinear = (unit) =>
          !kind.definition.units[unit].reciprocal && !kind.definition.units[unit].offset
        const size = kind.convert(1, large, small)
        if (!(size > 1 && Number.isInteger(size) && [large, small].every(isLinear))) return []
        // Some pairs are refused as text, such as those of two systems.
        const isRead = kind.parse(kind.format(q(1, large), { unit: `${large}+${small}` })).ok
        return isRead ? [{ kind, large, small }] : []
      }),
    ),
  )
  expect(mixed.length).toBeGreaterThan(100)
  const precisions = fc.oneof(
    fc.constantFrom(undefined, 'matched', 'everyday'),
    fc.record({ significant: fc.integer({ min: 1, max: 4 }) }),
  )
  await fc.assert(
    fc.property(
      fc.constantFrom(...mixed),
      fc.nat(999),
      fc.nat(2),
      precisions,
      (pair, digits, places, precision) => {
        const { kind, large, small } = pair
        const [quantity, unit] = [q(digits / 10 ** places, large), `${large}+${small}`]
        const parts = splitIntoParts(kind, quantity, unit, precision)
        const sum = parts.reduce((total, part) => total + kind.convert(part.value, part.unit, small), 0)
        const shown = kind.parse(kind.format(quantity, { unit, precision }), { unit }).quantity
        const exact = kind.convert(quantity.value, large, small)
        const { boxes } = createParts({ kind, value: quantity, unit, precision }).state
        const inBoxes = kind.convert(Number(boxes[0].text), large, small) + Number(boxes[1].text)
        for (const amount of [sum, kind.convert(shown.value, shown.unit, small), inBoxes])
          expect(Math.abs(amount - exact)).toBeLessThanOrEqual(0.5 + exact * 1e-14)
      },
    ),
    seeded(3000),
  )
})

test('the amount in every unit is at matched precision', () => {
  expect(inEveryUnit(Mass, q(180, 'pound'), { units: ['kilogram', 'stone+pound'] })).toEqual([
    { unit: 'kilogram', value: 81.6466266, text: '81.6 kg' },
    { unit: 'stone+pound', value: 180, text: '12 st 12 lb' },
  ])
  expect(inEveryUnit(FuelEconomy, q(0, 'milePerGallonUS')).map(({ unit }) => unit)).not.toContain(
    'litrePer100Kilometre',
  )
})

test('splitting rounds first and signs each part', () => {
  const values = (...rest) => splitIntoParts(Time, ...rest).map(({ value }) => value)
  expect(values(q(-3723.1, 'second'), 'hour+minute+second')).toEqual([-1, -2, -3.1])
  expect(values(q(7199.9, 'second'), 'hour+minute', { decimals: 0 })).toEqual([2, 0])
})

test('digits are grouped as Intl groups them', () => {
  const locales =
    'en-US en-IN hi-IN bn-BD de-DE de-CH de-AT fr-FR es-ES es-MX pt-PT pl-PL it-IT ee-GH ar-EG fa-IR my-MM ja-JP ff-Adlm'.split(
      ' ',
    )
  for (const locale of locales) {
    for (let value = 1; value < 1e15; value = value * 10 + 7) {
      const text = Length.format({ value, unit: 'metre' }, { locale, unitDisplay: 'none' })
      expect(text, locale).toBe(new Intl.NumberFormat(locale).format(value))
    }
  }
})
