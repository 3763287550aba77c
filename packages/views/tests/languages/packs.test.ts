import { describe, expect, test } from 'vitest'
import { listedUnits } from '../../scripts/cldr-names.js'
import * as views from '../../src/index.js'
import { defineLanguage } from '../../src/languages/index.js'
import { quantitySchema } from '../../src/schema/index.js'
import cases from '../cases/languages.json'
import { expectCase, KINDS, PACK_LOCALES, q } from '../helpers.js'

const { Length, Mass, Temperature, UnitPreferences } = views
const packs = Object.assign(
  {},
  ...Object.values(import.meta.glob('../../src/languages/packs/*.ts', { eager: true })),
)
const languages = Object.values(packs)
const kindById = Object.fromEntries(KINDS.map(([, kind]) => [kind.definition.id, kind]))

test.each(cases)('$kind in $locale reads $text', ({ kind, text, locale, unit, ...wanted }) => {
  expectCase(views[kind], views[kind].parse(text, { locale, unit, languages }), wanted)
})

describe.each([...PACK_LOCALES, 'zh-TW'])('%s', (locale) => {
  const pack = packs[locale.split('-')[0]]
  const options = { locale, languages: [pack] }

  test('has every string, with the same placeholders as English', () => {
    const shape = (strings) =>
      Object.entries(strings).map(([key, text]) => [key, text.length > 0, text.includes('{text}')])
    const regional = Object.values(pack.regions ?? {}).flatMap(({ strings }) => strings ?? [])
    for (const strings of [pack.strings, ...regional]) expect(shape(strings)).toEqual(shape(packs.en.strings))
  })

  test("reads back 98% of CLDR's names, and the rest are listed", async () => {
    const clashes = new Set()
    let [read, total] = [0, 0]
    for (const width of ['long', 'short'])
      for (const [key, { forms }] of listedUnits(locale === 'zh-TW' ? 'zh-Hant' : pack.locale, width).listed)
        for (const pattern of Object.values(forms)) {
          const [kindId, unit] = key.split('.')
          // A national word means the field's unit, so such a unit is tried in its own field.
          const field = kindById[kindId].definition.units[unit].variant && unit
          const result = kindById[kindId].parse(pattern.replace('{0}', '7'), { ...options, unit: field })
          total++
          if (result.quantity?.unit === unit) read++
          else
            clashes.add(
              `${pattern} (${unit}): ${result.ok ? `mostly means ${result.quantity.unit}` : 'refused, as it has several meanings'}`,
            )
        }
    expect(read / total, [...clashes].join('\n')).toBeGreaterThanOrEqual(0.98)
    await expect([...clashes].join('\n') + '\n').toMatchFileSnapshot(`clashes/${locale}.txt`)
  })

  test('reads back what it formats', () => {
    const wrong = []
    for (const [, kind] of KINDS)
      for (const unit of kind.units)
        for (const unitDisplay of ['short', 'long'])
          for (const value of [0, 1, 2, 5, 1234.5, ...(kind.definition.minimum === undefined ? [-21] : [])]) {
            const text = kind.format(q(value, unit), { ...options, unitDisplay })
            const { quantity } = kind.parse(text, options)
            // A bare zero is zero in any unit.
            const isRightUnit = quantity?.unit === unit || (unit === 'ratio' && value === 0)
            if (!isRightUnit || quantity?.value !== value) wrong.push(`${unit}: ${text}`)
          }
    expect(wrong).toEqual([])
  })

  test('reads each of its written spellings', () => {
    for (const [kindId, units] of Object.entries(pack.spellings))
      for (const [unit, spellings] of Object.entries(units))
        for (const spelling of spellings)
          expect(
            kindById[kindId].parse(spelling.includes('{0}') ? spelling.replace('{0}', 3) : `3 ${spelling}`, {
              ...options,
              unit,
            }).quantity,
            spelling,
          ).toEqual(q(3, unit))
  })
})

test.each([
  ['Resistance', q(10, 'kiloohm'), 'ru-RU', 'short', '10 кОм'],
  ['Length', q(2, 'metre'), 'ru-RU', 'long', '2 метра'],
  ['Length', q(5, 'metre'), 'pl-PL', 'long', '5 metrów'],
  ['Ratio', q(40, 'percent'), 'tr-TR', 'short', '%40'],
  ['Temperature', q(5, 'fahrenheit'), 'ja-JP', 'long', '華氏 5 度'],
  ['Force', q(3, 'kilonewton'), 'de-DE', 'long', '3 Kilonewton'],
  ['Length', q(3, 'metre'), 'en-GB', 'long', '3 metres'],
])('%s %j in %s, %s, is %s', (kind, quantity, locale, unitDisplay, text) => {
  expect(views[kind].format(quantity, { locale, languages, unitDisplay })).toBe(text)
})

test('a catty is 500 g only in mainland China', () => {
  expect(['zh', 'zh-TW', 'zh-HK'].map((locale) => Mass.parse('2斤', { locale, languages }).ok)).toEqual([
    true,
    false,
    false,
  ])
})

test('the English pack says what no pack says', () => {
  const messagesOf = (options) => [
    ...['x', '5 9', '-', '5 kg', '1m8', '1e999', '2 pc', '1'.repeat(1001), '', '-1', '9'].map(
      (text) =>
        quantitySchema(Length, { ...options, modelUnit: 'metre', min: 0, max: 1, required: true })[
          '~standard'
        ].validate(text).issues[0].message,
    ),
  ]
  expect(messagesOf({ languages: [packs.en] })).toEqual(messagesOf({}))
})

test('`messages` outranks a pack', () => {
  const options = { locale: 'de', languages }
  expect(Length.parse('x', options).error.message).toBe('Geben Sie eine Zahl ein.')
  expect(Length.parse('x', { ...options, messages: { 'not-a-number': 'Nein' } }).error.message).toBe('Nein')
})

test('a pack can be added to the preferences later', () => {
  const preferences = new UnitPreferences({ locale: 'ru-RU' })
  const view = new views.Resistance(10, 'kiloohm', { preferences })
  expect(`${view}`).toBe('10 kΩ')
  preferences.languages = [...preferences.languages, packs.ru]
  expect(`${view}`).toBe('10 кОм')
  expect(Object.keys(preferences.toJSON())).toEqual(['locale', 'units'])
})

test('an application can extend a pack, or English', () => {
  const english = defineLanguage({ locale: 'en', spellings: { length: { yard: ['yrd'] } } })
  const german = defineLanguage({ locale: 'de-AT', strings: { incomplete: 'Weiter, bitte.' } })
  const options = { languages: [packs.de, english, german] }
  expect(Length.parse('3 yrd', options).quantity).toEqual(q(3, 'yard'))
  expect(Length.format(q(3, 'yard'), { ...options, unitDisplay: 'long' })).toBe('3 yards')
  expect(Length.parse('-', { ...options, locale: 'de-AT' }).error.message).toBe('Weiter, bitte.')
  expect(Temperature.parse('3 Grad', { ...options, locale: 'de-AT' }).quantity).toEqual(q(3, 'celsius'))
})
