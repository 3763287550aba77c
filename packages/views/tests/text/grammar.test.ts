import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as views from '../../src/index.js'
import { expressionReader } from '../../src/math/index.js'
import { symbolOf } from '../../src/text/names.js'
import { tableOf } from '../../src/units/kind.js'
import cases from '../cases/two-readings.json'
import { expectCase, KINDS, PACK_LOCALES, PACKS, q, seeded } from '../helpers.js'

const { createField, Length } = views

test.each(cases)('$kind in $locale reads $text', ({ kind, text, locale, unit, units, within, ...wanted }) => {
  const result = views[kind].parse(text, { locale, unit, units, languages: PACKS })
  if (!within || !result.ok) return expectCase(views[kind], result, wanted)
  const { value, unit: read } = result.quantity
  expect(
    Math.abs(views[kind].convert(value, read, wanted.amount.unit) / wanted.amount.value - 1),
  ).toBeLessThan(within)
})

describe('two figures in one text', () => {
  const MARKS = ['A (B)', 'A [B]', 'A/B', 'A / B', 'A = B', 'A or B', 'A | B', 'A (about B)', 'A (B']
  const PAIRS = KINDS.flatMap(([name, kind]) =>
    kind.units.flatMap((from) => kind.units.map((to) => ({ name, kind, from, to }))),
  )

  /** For every kind, pair of units and mark: the faults of a text whose second figure is one of `times` the first. */
  async function faults(marks, times, isRight) {
    const draws = await fc.sample(
      fc.record({
        digits: fc.integer({ min: 1, max: 999 }),
        places: fc.nat(2),
        significant: fc.integer({ min: 2, max: 5 }),
      }),
      seeded(PAIRS.length),
    )
    return PAIRS.flatMap(({ name, kind, from, to }, index) => {
      const { digits, places, significant } = draws[index]
      const value = digits / 10 ** places
      const other = kind.convert(value * times[index % times.length], from, to)
      if (!(Math.abs(other) > 1e-6 && Math.abs(other) < 1e12)) return []
      const first = kind.format(q(value, from))
      const second = kind.format(q(other, to), { precision: { significant }, trimZeros: true })
      const figures = [first, second].map((each) => kind.parse(each, { unit: from }).quantity)
      return marks.flatMap((mark) => {
        const text = mark.replace(/[AB](?![a-z])/g, (letter) => (letter === 'A' ? first : second))
        const { quantity } = kind.parse(text, { unit: from })
        // After a pure number, a slash makes a fraction and a space a group of thousands.
        const isOneNumber = /^[\d.,]+( ?\/ ?| )\d/.test(text)
        return isOneNumber || isRight(quantity, figures, { kind, value, from }) ? [] : `${name}: ${text}`
      })
    }).slice(0, 10)
  }

  test('an amount said twice is that amount, or is refused', async () => {
    const isEither = (read, figures) =>
      !read || figures.some((each) => each?.value === read.value && each.unit === read.unit)
    expect(await faults([...MARKS, 'A B', 'A, B'], [1], isEither)).toEqual([])
  })

  test('two amounts that disagree are refused', async () => {
    // On a thermometer or a slope, two small figures may be far apart as numbers and still agree within their rounding.
    const mayAgree = ({ kind, value }) =>
      value < 5 && tableOf(kind).units.some(({ definition }) => definition.offset)
    expect(
      await faults(MARKS, [0.3, 0.7, 1.5, 40], (read, _, context) => !read || mayAgree(context)),
    ).toEqual([])
  })
})

test.each([
  ['Power', 'kilowatt', '110 kW (150 PS)', q(150, 'horsepowerMetric')],
  ['Volume', 'litre', '2.0 L 1998 cc', q(1998, 'cubicCentimetre')],
  ['Volume', 'litre', '1 L 998 cc'],
  ['Volume', 'litre', '4/1 gal'],
  ['DataSize', 'gigabyte', '8GB+128GB'],
  ['Area', 'are', '30 ca'],
  ['Length', 'centimetre', '5.10 ft'],
  ['Length', 'centimetre', '5.100 ft', q(5.1, 'foot')],
  ['Length', 'foot', '5.11 ft', q(5.11, 'foot')],
  ['Volume', 'litre', '1/2 cup 2 tbsp', q(10, 'tablespoonUS')],
  ['Volume', 'litre', '11/2 cups'],
  ['Volume', 'litre', '⅘ mL', q(0.8, 'millilitre')],
  ['Volume', 'litre', '3/4 of a cup', q(0.75, 'cupUS')],
  ['Mass', 'pound', '1 lb 15.9 oz', q(31.9, 'ounce')],
  ['Mass', 'pound', '11 st 155 lb'],
  ['Mass', 'pound', '1 lb (680 g)'],
  ['Mass', 'pound', '8/12 oz'],
  ['Mass', 'gram', '5 kg (10 lb)'],
  ['Mass', 'gram', '12 bars (40 g)'],
  ['Mass', 'milligram', '1 mg 20 mcg'],
  ['Mass', 'milligram', '10 mg/10 mg'],
  ['Length', 'metre', '100 m 0.35 mm'],
  ['Length', 'metre', '3 km 200 m', q(3200, 'metre')],
  ['Length', 'inch', '30/32 in'],
  ['Time', 'minute', '10 min + 20 min', q(30, 'minute')],
  ['Time', 'minute', 'an hour and a half', q(1.5, 'hour')],
  ['Time', 'day', '1/2 days'],
  ['Time', 'minute', '2 h 100 min'],
  ['Time', 'minute', '3/4 hour', q(0.75, 'hour')],
  ['Time', 'minute', '3/4 hours'],
  ['Time', 'minute', 'week 3'],
  ['Time', 'minute', '5 min or so', q(5, 'minute')],
  ['DataSize', 'megabyte', '110 MiB 115 MB', q(115, 'megabyte')],
  ['DataSize', 'megabyte', '4GB 512MB'],
  ['DataSize', 'megabyte', '1/2GB'],
  ['DataSize', 'gigabyte+megabyte', '4 GB 512 MB', q(4512, 'megabyte')],
  ['Length', 'inch', `8' - 6"`, q(102, 'inch')],
  ['Length', 'inch', `8' - 18"`],
  ['Length', 'inch', `5'11 (180 cm)`, q(180, 'centimetre')],
  ['Length', 'millimetre', 'M8'],
  ['Length', 'millimetre', '600 400 300'],
  ['Length', 'kilometre', '1 230 000', q(1_230_000, 'kilometre')],
  ['Length', 'kilometre', '120k'],
  ['Area', 'acre', '85 m2 (915 ft2)', q(915, 'squareFoot')],
  ['Torque', 'newtonMetre', '250Nm@ 1500-2500rpm', q(250, 'newtonMetre')],
  ['FuelEconomy', 'kilometrePerLitre', '5 L/100 km (47 mpg)', q(47, 'milePerGallonUS')],
  ['Density', 'specificGravity', '1,050'],
  ['VolumeFlow', 'cubicMetrePerHour', '125 ML/hr'],
])('%s in %s reads %s as %j', (kind, unit, text, amount) => {
  expect(views[kind].parse(text, { unit }).quantity).toEqual(amount)
})

test.each([
  ['11/2 cups', 'Volume', '“1 1/2 cups” or “5.5 cups”'],
  ['25/32 mpg', 'FuelEconomy', '“25 mpg”, “32 mpg”, or “0.7813 mpg”'],
  ['1 lb 300 g', 'Mass', '“1 lb”, “300 g”, or “1 lb + 300 g”'],
])('the refusal of %s shows each meaning, in a form that is read', (text, kind, meanings) => {
  const { message } = views[kind].parse(text).error
  expect(message.replace(', or', ' or')).toBe(
    `“${text}” can be read in different ways. Write what you mean: ${meanings.replace(', or', ' or')}`,
  )
  for (const [, meaning] of meanings.matchAll(/“(.*?)”/g))
    expect(views[kind].parse(meaning).ok, meaning).toBe(true)
})

test.each([...PACK_LOCALES, 'zh-TW'])(
  "in %s, a field reads its unit's symbol, and all that it shows, as that unit",
  (locale) => {
    const wrong = KINDS.flatMap(([, kind]) =>
      tableOf(kind).units.flatMap(({ id, ...unit }) => {
        const shown = ['short', 'long'].map((unitDisplay) =>
          kind.format(q(3, id), { locale, languages: PACKS, unitDisplay }),
        )
        return [`3 ${symbolOf({ id, ...unit })}`, ...shown].filter((text) => {
          const read = kind.parse(text, { locale, languages: PACKS, unit: id }).quantity
          return !read || kind.convert(read.value, read.unit, id) !== 3
        })
      }),
    )
    expect([...new Set(wrong)]).toEqual([])
  },
)

test.each([
  ['DataRate', 'fr-FR', '3 Mo/s', 'megabytePerSecond'],
  ['Speed', 'nb-NO', '3 mm/t', 'millimetrePerHour'],
])("with a pack, %s in %s still reads Intl's %s", (kind, locale, text, unit) => {
  expect(views[kind].parse(text, { locale, languages: PACKS }).quantity).toEqual(q(3, unit))
})

test.each([
  ['Time', 'it-IT', '2/3 ore'],
  ['Time', 'it-IT', '3/4 ore'],
  ['Time', 'fr-FR', "3/4 d'heure", q(0.75, 'hour')],
  ['Time', 'de-DE', '3/4 Stunde', q(0.75, 'hour')],
  ['Volume', 'fr-FR', '2/3 cuillères à soupe'],
  ['Volume', 'it-IT', '3/4 cucchiai'],
  ['Mass', 'de-DE', '2 Dosen (400 g)'],
])('%s in %s reads %s as %j', (kind, locale, text, amount) => {
  expect(views[kind].parse(text, { locale, languages: PACKS }).quantity).toEqual(amount)
})

function typed(text, props) {
  const field = createField({ kind: Length, ...props })
  field.setText(text)
  return field.state.amount
}

test('a field reads back the fractions that it shows', () => {
  expect(
    typed('25/32', { kind: views.FuelEconomy, unit: 'milePerGallonUS', precision: { fraction: 32 } }),
  ).toEqual(q(25 / 32, 'milePerGallonUS'))
})

test.each([
  ['inch', '(23-1/2 - 3/4) / 2', 11.375],
  ['millimetre', '(1-1/4) * 200', 150],
  ['millimetre', '12/4', 3],
  ['millimetre', '1200/2 mm', 600],
  ['centimetre', '180 (71 in)', undefined],
  ['centimetre', '2(3 + 4)', 14],
  ['centimetre', `5'4"-5'8"`, undefined],
  ['centimetre', '50cm-1m', undefined],
  ['centimetre', '30 x 40 x 50 cm', undefined],
  ['centimetre', '75-70', 5],
  ['millimetre', '10/12 mm', undefined],
  ['millimetre', '2 m 3 in', undefined],
])('with expressions, a field of %s reads %s as %d', (unit, text, value) => {
  expect(typed(text, { unit, reader: expressionReader() })?.value).toBe(value)
})
