import { describe, expect, test } from 'vitest'
import * as views from '../../src/index.js'
import { nameOf, pluralOf, symbolOf } from '../../src/text/names.js'
import { tableOf } from '../../src/units/kind.js'
import cases from '../cases/trades.json'
import { expectCase, KINDS, PACK_LOCALES, q } from '../helpers.js'

const { Energy, Length, Mass, Temperature, UnitPreferences } = views

test.each(cases)('$kind in $unit and $locale: $text', ({ kind, text, locale, unit, units, ...wanted }) => {
  expectCase(views[kind], views[kind].parse(text, { locale, unit, units }), wanted)
})

test.each([
  ['Mass', 'pound', 'en-US', '5 gr', 'ambiguous-unit'],
  ['Mass', 'milligram', 'en-US', '5 gr', 'ambiguous-unit'],
  ['Mass', null, 'en-US', '5 gr', q(5, 'grain')],
  ['Mass', 'kilogram', 'es-MX', '500 grs.', q(500, 'gram')],
  ['Mass', 'kilogram', 'en-US', '2 tons', q(2, 'tonUS')],
  ['Mass', 'kilogram', 'en-AU', '2 tons', q(2, 'tonne')],
  ['Mass', 'kilogram', 'de-DE', '3 Pfund', q(3, 'poundMetric')],
  ['Mass', 'pound', 'de-DE', '3 Pfund', q(3, 'pound')],
  ['Mass', 'gram', 'de-DE', '3 St.', 'ambiguous-unit'],
  ['Mass', 'gram', 'en-US', '225g/8oz', q(225, 'gram')],
  ['Mass', 'gram', 'en-US', '1 lb 2 oz (510 g)', q(510, 'gram')],
  ['Mass', 'gram', 'en-US', '500 g (2 lb)', 'not-a-number'],
  ['Mass', 'gram', 'en-US', '1 lb 300 g', 'not-a-number'],
  ['Mass', 'gram', 'en-US', '1 kg 1000 g', 'not-a-number'],
  ['Mass', 'gram', 'en-US', '5 kilogramz', 'unknown-unit'],
  ['Mass', 'stone+pound', 'en-GB', '11 4', q(158, 'pound')],
  ['Temperature', 'celsius', 'en-US', '-20 °C (-4 °F)', q(-4, 'fahrenheit')],
  ['Energy', 'kilojoule', 'en-AU', '200 cals', q(200, 'kilocalorie')],
  ['Length', 'mile', 'en-US', '400 m', q(400, 'metre')],
  ['Length', 'metre', 'en-US', '2 m 3 in', 'not-a-number'],
  ['Length', 'millimetre', 'en-GB', '5 mil', 'ambiguous-unit'],
  ['Length', 'foot+inch', 'en-US', '5 9 1/2', q(69.5, 'inch')],
  ['Length', 'foot+inch', 'en-US', '5 13', 'missing-unit'],
  ['Length', 'foot+inch', 'en-US', '5 1/2', 'missing-unit'],
  ['Length', 'millimetre', 'en-US', '120\r\n450', 'not-a-number'],
  ['Length', 'millimetre', 'en-US', '120\tmm\n', q(120, 'millimetre')],
  ['Length', 'metre', 'en-US', '3 x 10^-2 m', q(0.03, 'metre')],
  ['Length', 'metre', 'de-DE', '1。5', q(1.5, 'metre')],
  ['Voltage', 'volt', 'en-US', '110/220', 'not-a-number'],
  ['Voltage', 'volt', 'en-US', '230 V AC', q(230, 'volt')],
  ['Pressure', 'millimetreOfMercury', 'en-US', '110/64', 'not-a-number'],
  ['Pressure', 'psi', 'en-US', '1.2×10³', q(1200, 'psi')],
  ['Time', 'second', 'en-US', '1/250', q(0.004, 'second')],
  ['Time', 'hour', 'en-US', '4:30 min', q(270, 'second')],
  ['Time', 'day', 'en-US', '2y 6m', q(30, 'month')],
  ['Time', 'month', 'en-US', '1h 30m', 'not-a-number'],
  ['Time', 'minute', 'tr-TR', '2 s', 'ambiguous-unit'],
  ['Angle', 'degree', 'en-US', '51.5 N', q(51.5, 'degree')],
  ['Angle', 'degree', 'en-US', '-34 S', 'unknown-unit'],
  ['Density', 'gramPerLitre', 'en-US', '1000 kg·m⁻³', q(1000, 'kilogramPerCubicMetre')],
  ['DataSize', 'gigabyte', 'en-US', '512 mb', q(512, 'megabyte')],
  ['Ratio', 'percent', 'tr-TR', '-%2,5', q(-2.5, 'percent')],
])('%s in %s and %s reads %j', (kind, unit, locale, text, expected) => {
  const result = views[kind].parse(text, { unit, locale })
  expect(result.ok ? result.quantity : result.error.code).toEqual(expected)
})

test.each(KINDS)("a field of %s takes its unit's own symbol and names for nothing else", (_, kind) => {
  const wrong = []
  for (const locale of ['en-US', 'en-GB', ...PACK_LOCALES])
    for (const unit of tableOf(kind).units)
      for (const spelling of [symbolOf(unit), nameOf(unit), pluralOf(unit)])
        for (const typed of new Set([spelling, spelling.toLowerCase(), spelling.toUpperCase()])) {
          const { quantity } = kind.parse(`2 ${typed}`, { locale, unit: unit.id })
          if (quantity && quantity.unit !== unit.id) wrong.push(`${unit.id}: ${typed} is ${quantity.unit}`)
        }
  expect([...new Set(wrong)]).toEqual([])
})

test.each([
  [Length, 'metre', '5 9', '“5 9” is not one amount.'],
  [Energy, 'joule', '15 kWh/100km', '“kWh/100km” is not a unit that fits here.'],
  [Mass, 'gram', '5 ponds', '“ponds” is not a unit that fits here. (pound?)'],
  [Length, 'point', '2 pc', '“pc” can mean several units. Spell it out. (parsec, pica)'],
])('the message names the cause (%#)', (kind, unit, text, message) => {
  expect(kind.parse(text, { unit }).error.message).toBe(message)
})

describe('what is shown', () => {
  test.each([
    ['Mass', 'milligram', 'us'],
    ['Length', 'nanometre', 'us'],
    ['VolumeFlow', 'millilitrePerHour', 'us'],
    ['Volume', 'teaspoonMetric', 'uk'],
    ['Volume', 'teaspoonUS', 'uk'],
  ])('%s: %s stays under %s', (kind, unit, system) => {
    expect(new views[kind](200, unit, { preferences: new UnitPreferences({ system }) }).unit).toBe(unit)
  })

  test.each([
    [8, 'fahrenheit', '46 °F'],
    [1, 'kelvin', '274 K'],
    [36.6, 'fahrenheit', '97.9 °F'],
  ])('%s °C at matched precision in %s is %s', (value, unit, text) => {
    expect(Temperature.format(q(value, 'celsius'), { unit, precision: 'matched' })).toBe(text)
  })

  test.each([
    [{ value: 2.5, max: 2.5, precision: { decimals: 0 } }, '2.5'],
    [{ value: 0.4, min: 0.4, precision: { decimals: 0 } }, '0.4'],
    [{ value: 1, max: 1, unit: 'inch' }, '39.37'],
    [{ value: 0.004, precision: { decimals: 2 } }, '0.004'],
    [{ value: 0, precision: { decimals: 2 } }, '0.00'],
  ])('a field with %j shows %s', (props, text) => {
    expect(views.createField({ kind: Length, modelUnit: 'metre', ...props }).state.text).toBe(text)
  })

  test('pt_BR is pt-BR, and a bad locale is named', () => {
    expect(Length.format(q(1.5, 'metre'), { locale: 'pt_BR' })).toBe('1,5 m')
    expect(new UnitPreferences({ locale: 'pt_BR' }).locale).toBe('pt-BR')
    expect(() => Length.parse('1', { locale: 'no such' })).toThrow(
      new TypeError('Unitfield: expected a locale, such as pt-BR, got "no such"'),
    )
  })
})
