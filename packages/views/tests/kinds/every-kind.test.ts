import { describe, expect, test } from 'vitest'
import { createField, UnitPreferences } from '../../src/index.js'
import { quantitySchema } from '../../src/schema/index.js'
import { KINDS, PACKS, PACK_LOCALES, q } from '../helpers.js'

const unitUnder = (system, kind, unit) =>
  new kind(1, unit, { preferences: new UnitPreferences({ system }) }).unit

// Every kind takes the same walk, so that none can be an exception.
describe.each(KINDS)('%s', (name, kind) => {
  const { units } = kind.definition

  test('a stored amount is itself in every field, schema and language', () => {
    for (const stored of kind.units)
      for (const unit of kind.units) {
        const amount = q(5.3, stored)
        const { validate } = quantitySchema(kind, { unit })['~standard']
        const read = [
          validate(amount).value,
          validate(`5.3|${stored}`).value,
          kind.parse(`5.3|${stored}`, { unit, units: [unit] }).quantity,
        ]
        expect(read, `${stored} in ${unit}`).toEqual([amount, amount, amount])
      }
    for (const locale of PACK_LOCALES)
      for (const unit of kind.units)
        expect(
          kind.parse(`500|${unit}`, { locale, languages: PACKS, unit: kind.units[0] }).quantity,
          locale,
        ).toEqual(q(500, unit))
  })

  test('under metric, no unit of another system stays', () => {
    for (const unit of kind.units)
      expect(units[unitUnder('metric', kind, unit)].system ?? 'metric', unit).toBe('metric')
  })
})

test.each([
  ['metric', 'Length', 'thou', 'millimetre'],
  ['metric', 'Power', 'tonOfRefrigeration', 'kilowatt'],
  ['uk', 'ThermalConductivity', 'btuPerHourFootFahrenheit', 'wattPerMetreKelvin'],
  ['uk', 'ThermalConductivity', 'btuInchPerHourSquareFootFahrenheit', 'wattPerMetreKelvin'],
  ['uk', 'HeatTransferCoefficient', 'btuPerHourSquareFootFahrenheit', 'wattPerSquareMetreKelvin'],
])('under %s, a %s in %s is shown in %s', (system, name, unit, shown) => {
  expect(unitUnder(system, Object.fromEntries(KINDS)[name], unit)).toBe(shown)
})
