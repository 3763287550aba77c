import { describe, expect, test } from 'vitest'
import { createField, Length, Pressure, Time, UnitPreferences } from '../../src/index.js'
import { de } from '../../src/languages/packs/de.js'
import { ja } from '../../src/languages/packs/ja.js'
import { ru } from '../../src/languages/packs/ru.js'
import { evaluate, expressionReader, formula } from '../../src/math/index.js'
import { quantitySchema } from '../../src/schema/index.js'
import * as trades from '../../src/trades/index.js'
import { LOCALES, q, TRADE_KINDS } from '../helpers.js'

const { BloodGlucose, defineConcentration, EnergyEconomy, GaugePressure, Pace } = trades

// Each is held to the same unit as an expression builds it from the catalogue's.
test.each([
  ['LineLoad', 'poundForcePerFoot', 'lbf/ft', 'newtonPerMetre', 'N/m'],
  ['LineLoad', 'kipPerInch', 'kip/in', 'tonneForcePerMetre', 'tonneForce/m'],
  ['SecondMomentOfArea', 'quarticInch', 'in^4', 'quarticCentimetre', 'cm^4'],
  ['SecondMomentOfArea', 'quarticFoot', 'ft^4', 'quarticMillimetre', 'mm^4'],
  ['SectionModulus', 'cubicInch', 'in^3', 'cubicMillimetre', 'mm^3'],
  ['ThermalConductivity', 'btuPerHourFootFahrenheit', 'BTU/(h ft Δ°F)', 'wattPerMetreKelvin', 'W/(m K)'],
  [
    'ThermalConductivity',
    'btuInchPerHourSquareFootFahrenheit',
    'BTU inch/(h ft^2 Δ°F)',
    'milliwattPerMetreKelvin',
    'mW/(m K)',
  ],
  [
    'HeatTransferCoefficient',
    'btuPerHourSquareFootFahrenheit',
    'BTU/(h ft^2 Δ°F)',
    'wattPerSquareMetreKelvin',
    'W/(m^2 K)',
  ],
  ['SpecificHeat', 'btuPerPoundFahrenheit', 'BTU/(lb Δ°F)', 'caloriePerGramKelvin', 'cal/(g K)'],
  ['EnergyEconomy', 'wattHourPerMile', 'Wh/mi', 'kilowattHourPerKilometre', 'kWh/km'],
  ['Pace', 'minutePerMile', 'min/mi', 'secondPerKilometre', 's/km'],
])('%s: one %s', (name, from, fromText, to, toText) => {
  const view = new trades[name](1, from)
  expect(view[to] / evaluate(`1 ${fromText}`).value.in(toText)).toBeCloseTo(1, 14)
  expect(view[to] / evaluate('x', { x: view }).value.in(toText)).toBeCloseTo(1, 14)
})

test('conversions are exact', () => {
  expect(Pace.convert(5, 'minutePerKilometre', 'minutePerMile')).toBe(8.04672)
  expect(Pace.convert(12, 'kilometrePerHour', 'minutePer500Metre')).toBe(2.5)
  expect(Pace.convert(2, 'minutePer100Metre', 'minutePer100Yard')).toBe(1.8288)
  expect(BloodGlucose.convert(5.5, 'millimolePerLitre', 'milligramPerDecilitre')).toBe(99.0858)
  expect(EnergyEconomy.convert(4, 'milePerKilowattHour', 'wattHourPerMile')).toBe(250)
  expect(EnergyEconomy.convert(16, 'kilowattHourPer100Kilometre', 'kilometrePerKilowattHour')).toBe(6.25)
  expect(GaugePressure.convert(32, 'psig', 'barg')).toBe(Pressure.convert(32, 'psi', 'bar'))
})

test.each(TRADE_KINDS)('%s reads back what it writes, in every locale', (_, kind) => {
  for (const locale of LOCALES)
    for (const languages of [undefined, [de, ja]])
      for (const unit of kind.units)
        for (const unitDisplay of ['short', 'long']) {
          const text = kind.format(q(5.5, unit), { locale, languages, unitDisplay })
          expect(kind.parse(text, { locale, languages }).quantity, `${locale} ${text}`).toEqual(q(5.5, unit))
        }
})

test.each(TRADE_KINDS)('%s follows a change of system', (_, kind) => {
  const systemUnder = (system, unit) =>
    kind.definition.units[new kind(1, unit, { preferences: new UnitPreferences({ system }) }).unit].system
  for (const unit of kind.units.filter((id) => kind.definition.units[id].system)) {
    expect(systemUnder('metric', unit), unit).toBe('metric')
    expect(['us', 'imperial'], unit).toContain(systemUnder('us', unit))
  }
})

test.each([
  ['ThermalConductivity', 'wattPerMetreKelvin', ['W/mK', 'W/m/K', 'W/m°C', 'W/m-K']],
  ['ThermalConductivity', 'btuInchPerHourSquareFootFahrenheit', ['BTU-in/hr-ft2-°F']],
  ['HeatTransferCoefficient', 'btuPerHourSquareFootFahrenheit', ['BTU/hr/ft2/F', 'Btu/h·sq ft·°F']],
  ['SpecificHeat', 'btuPerPoundFahrenheit', ['BTU/lb-F', 'Btu/lbm·°R']],
  ['SecondMomentOfArea', 'quarticCentimetre', ['cm4', 'cm^4']],
  ['EnergyEconomy', 'kilowattHourPer100Kilometre', ['kwh/100km']],
])('%s reads %s as people write it', (name, unit, spellings) => {
  for (const spelling of spellings)
    expect(trades[name].parse(`3 ${spelling}`).quantity, spelling).toEqual(q(3, unit))
})

describe('a pace', () => {
  const unit = 'minutePerKilometre'

  test.each([
    ['5:30', q(5.5, unit)],
    ['5:20', q(16 / 3, unit)],
    [`5'30"`, q(5.5, unit)],
    ['5m30s', q(5.5, unit)],
    ['5:30 min', q(5.5, unit)],
    ['5 min', q(5, unit)],
    ['5.5', q(5.5, unit)],
    ['1:05:00', q(65, unit)],
    ['8:51 /mi', q(8.85, 'minutePerMile')],
    ['8 min 51 s per mile', q(8.85, 'minutePerMile')],
    ['1:30/100m', q(1.5, 'minutePer100Metre')],
    ['1:45,3 /500 m', q(1.755, 'minutePer500Metre')],
    ['12 km/h', q(12, 'kilometrePerHour')],
    ['5.25|minutePerKilometre', q(5.25, unit)],
  ])('%s is read', (text, amount) => expect(Pace.parse(text, { unit }).quantity).toEqual(amount))

  test.each([
    '5.30',
    '5,05 /km',
    '5:3',
    '5:60',
    '5:300',
    '-5:30',
    '5:30 km/h',
    '5:30-5:45',
    '5:30pm',
    '5:30 5/km',
    '9'.repeat(400) + ':30',
  ])('%s is refused', (text) => expect(Pace.parse(text, { unit }).ok).toBe(false))

  test('it is written as a clock, unless told not to', () => {
    expect(Pace.format(q(5.5, unit), { unit: 'minutePerMile' })).toBe('8:51 min/mi')
    expect(Pace.format(q(12.001, 'kilometrePerHour'), { unit })).toBe('5:00 min/km')
    expect(Pace.format(q(1.755, 'minutePer500Metre'))).toBe('1:45.3 min/500 m')
    expect(
      Pace.format(q(5.05, unit), { precision: { decimals: 1 }, locale: 'de', unitDisplay: 'none' }),
    ).toBe('5:03,0')
    const decimal = new Pace('5.30', { clock: false })
    expect([decimal.quantity, decimal.text]).toEqual([q(5.3, unit), '5.3'])
  })

  test('every second of it survives being typed, shown and stepped to', () => {
    const field = createField({ kind: Pace, value: undefined, defaultValue: q(3, unit) })
    for (let seconds = 181; seconds < 600; seconds++) {
      const text = `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, '0')}`
      field.step()
      expect([field.state.text, field.state.formValue]).toEqual([text, `${new Pace(text).value}|${unit}`])
    }
  })

  test('it takes part in arithmetic', () => {
    const scope = { pace: new Pace('5:30'), run: new Length(10, 'kilometre') }
    expect(formula(Time, 'pace * run', scope).minute).toBe(55)
  })
})

test('gauge and absolute pressures are never taken for each other, nor suggested', () => {
  const texts = (kind, ...spellings) =>
    spellings.map((spelling) => kind.parse(`2 ${spelling}`).error?.message)
  for (const message of [
    ...texts(Pressure, 'psig', 'PSIG', 'barg', 'bar(g)', 'kPa (g)', 'psi gauge'),
    ...texts(GaugePressure, 'psia', 'bara', 'bar(a)', 'atm'),
  ])
    expect(message).toMatch(/is not a unit that fits here\.$/)
  expect(GaugePressure.parse('32 psi').quantity).toEqual(q(32, 'psig'))
  expect(formula(Pressure, 'tyre', { tyre: new GaugePressure(32, 'psig') }).error.code).toBe(
    'dimension-mismatch',
  )
})

test('any molar mass makes a kind', () => {
  expect(
    defineConcentration('creatinine', 113.12).convert(100, 'micromolePerLitre', 'milligramPerDecilitre'),
  ).toBe(1.1312)
  expect(() => defineConcentration('nothing', 0)).toThrow('a molar mass above zero')
})

test('a pack reads no less than its locale does alone', () => {
  const options = { locale: 'ru', languages: [ru] }
  expect(Pace.parse('12 км/ч', options).quantity).toEqual(q(12, 'kilometrePerHour'))
  expect(Pace.parse('5:30 мин/км', options).quantity).toEqual(q(5.5, 'minutePerKilometre'))
  expect(BloodGlucose.parse('5,5 ммоль/л', options).quantity).toEqual(q(5.5, 'millimolePerLitre'))
})

test('a schema takes a number as it is, though such text could be a clock', () => {
  const { validate } = quantitySchema(Pace, { unit: 'minutePerKilometre' })['~standard']
  expect(validate(5.25).value).toEqual(q(5.25, 'minutePerKilometre'))
  expect(validate('5.25').issues).toHaveLength(1)
})

test.each([
  ['5:30 min/km * 10 km', 'min', 55],
  ['5:30/km * 10 km', 'min', 55],
  ['1:45/500m * 2 km', 'min', 7],
  ['5:00 min/km to km/h', 'km/h', 12],
  ['1:45:00 / 21 km', 'min/km', 5],
  ['1:30 h + 15 min', 'min', 105],
  ['4 mi/kWh to kWh/100km', 'Wh/mi', 250],
  ['16 kWh/100km * 300 km', 'kWh', 48],
  ['2 barg * 2', 'kilopascalGauge', 400],
  ['5 kg per m', 'g/cm', 50],
])('%s, in %s, is %d', (text, unit, value) => expect(evaluate(text).value.in(unit)).toBeCloseTo(value, 10))

test('moles become a mass only in a kind that knows the substance', () => {
  const field = createField({ kind: BloodGlucose, unit: 'milligramPerDecilitre', reader: expressionReader() })
  field.setText('5 mmol/L * 2')
  expect(field.state.formValue).toBe('10|millimolePerLitre')
  expect(evaluate('x to mg/dL', { x: q(5, 'millimolePerLitre') }).ok).toBe(false)
  expect(evaluate('1:30 * 2').ok).toBe(false)
})
