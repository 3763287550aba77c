import { describe, expect, test } from 'vitest'
import { createField, UnitPreferences } from '../../src/index.js'
import { evaluate, expressionReader, measure } from '../../src/math/index.js'
import { quantitySchema } from '../../src/schema/index.js'
import { KINDS, PACKS, PACK_LOCALES, q } from '../helpers.js'

const unitUnder = (system, kind, unit) =>
  new kind(1, unit, { preferences: new UnitPreferences({ system }) }).unit

// Every kind takes the same walk, so that none can be an exception.
describe.each(KINDS)('%s', (_, kind) => {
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

  const [first] = kind.units

  test('it has the second look', () => {
    expect(kind.parse('5 ℮', { unit: first }).quantity).toEqual(q(5, first))
  })

  test('a field steps it, and submits what a schema reads back', () => {
    for (const unit of kind.units) {
      const field = createField({ kind, defaultValue: q(5, unit), step: 1 })
      field.step()
      expect(quantitySchema(kind)['~standard'].validate(field.state.formValue).value).toEqual(q(6, unit))
    }
  })

  test('its plain quantities, views and text take part in expressions', () => {
    for (const unit of kind.units.filter((id) => !units[id].toBase)) {
      const view = new kind(5.5, unit)
      const text = `(${kind.format(q(5.5, unit))})`
      const read = [measure(q(5.5, unit)), measure(view), evaluate(`5.5 ${unit}`).value].map((value) =>
        value.toQuantity(kind),
      )
      const typed = expressionReader()(text, kind, { unit })
      for (const { value, unit: own } of [...read, ...(typed?.ok ? [typed.quantity] : [])])
        expect(kind.convert(value, own, unit), text).toBeCloseTo(5.5, 10)
    }
  })

  test("a pack's word for a unit serves it too", () => {
    for (const unit of kind.units) {
      const id = units[unit].spokenAs ?? unit
      const [, other] =
        KINDS.find(([, candidate]) => candidate.units.includes(id) && candidate !== kind) ?? []
      for (const locale of other ? PACK_LOCALES : []) {
        const options = { locale, languages: PACKS }
        const text = other.format(q(5, id), { ...options, unitDisplay: 'long', clock: false })
        expect(kind.parse(text, { ...options, unit }).quantity, `${locale} ${text}`).toEqual(q(5, unit))
      }
    }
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
