import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  defineCodec,
  fhirQuantity,
  fhirRange,
  isoDuration,
  quantitativeValue,
  ucum,
} from '../../src/codes/index.js'
import * as views from '../../src/index.js'
import { KINDS, q, seeded } from '../helpers.js'

const { Frequency, Length, Mass, MassConcentration, Time, Volume, VolumeFlow } = views
const system = 'http://unitsofmeasure.org'
const coded = (value, code, more) => ({ value, unit: code, system, code, ...more })
const extension = [{ url: 'https://example.org/scale', valueString: 'ward 3' }]

describe('writing over a FHIR quantity', () => {
  const { read, write } = fhirQuantity(Mass)
  const original = Object.freeze({ id: 'w', extension, value: 180, unit: 'lbs', system, code: '[lb_av]' })

  test('in any unit, only the number changes', async () => {
    const codes = KINDS.flatMap(([, kind]) =>
      kind.units.flatMap((unit) => (ucum.codeOf(kind, unit) ? [[kind, unit]] : [])),
    )
    const law = fc.property(
      fc.constantFrom(...codes),
      fc.constantFrom('', '{x}'),
      fc.integer(),
      ([kind, unit], note, value) => {
        fc.pre(!note || kind !== views.AngularSpeed)
        const record = {
          id: 'a',
          extension,
          value: 1,
          unit: 'as shown',
          code: ucum.codeOf(kind, unit) + note,
        }
        const codec = fhirQuantity(kind)
        expect(codec.write({ ...codec.read(record), value }, record)).toEqual({ ...record, value })
      },
    )
    await fc.assert(law, seeded())
  })

  test('a new unit replaces the code and its text', () => {
    expect(write(q(82, 'kilogram'), original)).toEqual(coded(82, 'kg', { id: 'w', extension }))
  })

  test('a field that is cleared and typed into again loses nothing', () => {
    const cleared = write(null, original)
    expect([read(cleared), 'value' in cleared, write(null, null)]).toEqual([null, false, null])
    expect(write(q(175, 'pound'), cleared)).toEqual({ ...original, value: 175 })
  })

  test('an exact amount is not below itself', () => {
    expect(write(q(5, 'kilogram'), coded(9, 'kg', { comparator: '<' }))).toEqual(coded(5, 'kg'))
  })

  test('write can be given to map', () => {
    expect([q(1, 'gram'), q(2, 'gram')].map(write)).toEqual([coded(1, 'g'), coded(2, 'g')])
  })

  test.each(['mL/min{1.73_m2}', 'mL/min/{1.73_m2}'])('%s keeps its unit, and so its annotation', (code) => {
    expect(fhirQuantity(VolumeFlow).write(q(1.5, 'millilitrePerSecond'), coded(60, code))).toEqual(
      coded(90, code),
    )
    const inLitres = fhirQuantity(VolumeFlow, { units: ['litrePerMinute'] })
    expect(() => inLitres.write(q(1, 'litrePerMinute'), coded(60, code))).toThrow(code)
  })

  test('a note in the display text, or in a code of your own record, keeps its unit', () => {
    const [amount, dimer] = [q(600, 'nanogramPerMillilitre'), coded(0.5, 'mg/L', { unit: 'mg/L FEU' })]
    expect(fhirQuantity(MassConcentration).write(amount, dimer)).toEqual({ ...dimer, value: 0.6 })
    const own = { value: 0.5, unit: 'mg/L{FEU}' }
    expect(defineCodec(MassConcentration, ucum).write(amount, own)).toEqual({ ...own, value: 0.6 })
  })

  test.each(['mg FEU/L', 'mg/L(FEU)', 'FEU mg/L'])('the display text %s keeps its unit', (unit) => {
    const written = fhirQuantity(MassConcentration).write(
      q(600, 'nanogramPerMillilitre'),
      coded(1, 'mg/L', { unit }),
    )
    expect(written).toEqual(coded(0.6, 'mg/L', { unit }))
  })

  test.each(['g', 'grams', 'gm'])('the display text %s does not', (unit) => {
    expect(write(q(2, 'kilogram'), coded(1, 'g', { unit }))).toEqual(coded(2, 'kg'))
  })

  test('a count may change its unit', () => {
    expect(fhirQuantity(Frequency).write(q(2, 'hertz'), coded(60, '{beats}/min'))).toEqual(coded(2, 'Hz'))
  })

  test('units are the only ones written', () => {
    const vital = fhirQuantity(Mass, { units: ['kilogram', 'gram', 'pound'] })
    expect(vital.write(q(12, 'stone'))).toMatchObject({ value: 168, code: '[lb_av]' })
    expect(vital.write(q(12, 'stone'), coded(11, '[stone_av]'))).toMatchObject({
      value: 168,
      code: '[lb_av]',
    })
    expect(() => fhirQuantity(Volume, { units: ['cupMetric'] })).toThrow('cupMetric')
  })

  test.each([
    { low: coded(1, 'kg') },
    { resourceType: 'Observation', code: { text: 'Weight' }, valueQuantity: original },
    { numerator: original, denominator: original },
    { text: 'heavy' },
    [original],
  ])('%j is no quantity', (other) => {
    expect(() => read(other)).toThrow(TypeError)
    expect(() => write(q(1, 'gram'), other)).toThrow(TypeError)
  })
})

test.each([
  ['AngularSpeed', '{beats}/min', undefined],
  ['AngularSpeed', '{rev}/min', 'revolutionPerMinute'],
  ['Mass', 'mg/{24.h}', undefined],
  ['MassConcentration', 'mmol/L', undefined],
  ['MassConcentration', 'ng/dl', 'nanogramPerDecilitre'],
  ['MolarConcentration', 'mg/dL', undefined],
  ['CellCount', '10^9/l', 'billionPerLitre'],
  ['CellCount', '{cells}/uL', 'cellPerMicrolitre'],
  ['EnzymeActivity', '[IU]/L', undefined],
  ['Ratio', 'ug/mg{creat}', 'milligramPerGram'],
  ['Volume', 'fl', 'femtolitre'],
])('in %s, the code %s is %s', (name, code, unit) => expect(ucum.unitOf(views[name], code)).toBe(unit))

test('long input is refused', () => {
  const { read } = fhirQuantity(Mass)
  expect(() => read(coded(1, '{'.repeat(100_000)))).toThrow(TypeError)
  expect(() => read(coded(`${'1'.repeat(500_000)}x`, 'kg'))).toThrow(TypeError)
})

describe('a FHIR range', () => {
  const { read, write } = fhirRange(MassConcentration)
  const mg = (value) => q(value, 'milligramPerDecilitre')
  const original = { text: 'fasting', low: coded(70, 'mg/dl', { id: 'low' }), high: coded(100, 'mg/dl') }

  test('an open end is null', () => {
    expect([original, { high: original.high }, { text: 'negative' }, null].map(read)).toEqual([
      [mg(70), mg(100)],
      [null, mg(100)],
      [null, null],
      null,
    ])
    expect(write([null, mg(99)])).toStrictEqual({ high: coded(99, 'mg/dL') })
    expect([write([null, null]), write(null)]).toEqual([null, null])
  })

  test('keeps all else', () => {
    expect(write([mg(72), mg(100)], original)).toStrictEqual({
      ...original,
      low: { ...original.low, value: 72 },
    })
    expect(write([mg(70), null], original)).toStrictEqual({ text: 'fasting', low: original.low })
    expect(write([mg(70), mg(100)], { text: 'fasting', low: original.low })).toStrictEqual(original)
  })

  test('keeps an annotation while both ends are cleared', () => {
    const dimer = { high: coded(0.5, 'ug/mL{FEU}', { id: 'h' }) }
    const cleared = write([null, null], dimer)
    expect(read(cleared)).toEqual([null, null])
    expect(write([null, q(500, 'nanogramPerMillilitre')], cleared)).toStrictEqual(dimer)
    expect(write([null, null], original)).toStrictEqual({ text: 'fasting' })
  })

  test('has both ends in one unit', () => {
    expect(write([q(0.7, 'gramPerLitre'), mg(100)], original)).toStrictEqual(original)
    expect(write([q(0.7, 'gramPerLitre'), mg(100)])).toEqual({
      low: coded(0.7, 'g/L'),
      high: coded(1, 'g/L'),
    })
  })

  test('refuses another shape, and crossed ends', () => {
    for (const other of [original.low, { resourceType: 'Observation' }, [original]])
      expect(() => read(other)).toThrow(TypeError)
    expect(() => write([mg(2), mg(1)])).toThrow('low end')
  })
})

describe('a QuantitativeValue', () => {
  const { read, write } = quantitativeValue(Length)

  test('is empty if its numbers are null', () => {
    expect(read({ value: null, minValue: null, maxValue: null, unitCode: 'CMT' })).toBeNull()
  })

  test.each([{ '@type': 'Product', name: 'Desk' }, { height: { value: 1 } }])(
    '%j is another shape',
    (other) => {
      expect(() => read(other)).toThrow(TypeError)
    },
  )

  test('has its text read if it has no code', () => {
    expect(read({ value: 30, unitText: 'inches' })).toEqual(q(30, 'inch'))
    expect(read({ value: 30, unitCode: 'CMT', unitText: 'inches' })).toEqual(q(30, 'centimetre'))
    expect(write(q(31, 'inch'), { value: 30, unitText: 'inches' })).toEqual({ value: 31, unitText: 'inches' })
    expect(quantitativeValue(Volume).read({ value: 1, unitText: 'US gal' })).toEqual(q(1, 'gallonUS'))
    expect(() => quantitativeValue(Volume).read({ value: 1, unitText: 'gal' })).toThrow('"gal"')
    for (const unitText of ['', 'kg', '000 m', 'ft 2 in', '.', undefined])
      expect(() => read({ value: 1, unitText })).toThrow(TypeError)
  })

  test.each([
    ['Mass', 'gr'],
    ['Energy', 'calories'],
    ['Energy', 'cal'],
  ])('of %s does not guess at %s', (name, unitText) => {
    expect(() => quantitativeValue(views[name]).read({ value: 500, unitText })).toThrow(unitText)
  })

  test.each(['Length', 'Mass', 'Energy', 'Power', 'Time', 'Area', 'Temperature'])(
    'of %s reads the symbol of each everyday unit that has one meaning',
    (name) => {
      const { everydayUnits, definition } = views[name]
      const unread = everydayUnits.filter((unit) => {
        const { symbol, variant } = definition.units[unit]
        try {
          return quantitativeValue(views[name]).read({ value: 1, unitText: symbol }).unit !== unit
        } catch {
          // A German's `st` is a piece.
          return !variant && !['calorie', 'stone'].includes(unit)
        }
      })
      expect(unread).toEqual([])
    },
  )

  test('keeps the unit of its limits', () => {
    const original = { '@id': '#a', value: 30, minValue: 20, maxValue: 40, unitCode: 'CMT' }
    expect(write(q(10, 'inch'), original)).toEqual({ ...original, value: 25.4 })
  })
})

test('a record of your own keeps its other keys, and its decimal string', () => {
  const { read, write } = defineCodec(Mass, { kilogram: 'KG', pound: 'LB' }, { value: 'weight', unit: 'uom' })
  const original = { sku: 7, weight: '81.650', uom: 'KG' }
  expect(write(read(original), original)).toEqual(original)
  expect(write(q(2, 'stone'), original)).toEqual({ sku: 7, weight: 28, uom: 'LB' })
  expect(write(null, original)).toEqual({ ...original, weight: null })
})

describe('an ISO 8601 duration', () => {
  test.each([
    [q(1.5, 'day'), 'PT36H'],
    [q(1.5, 'year'), 'P18M'],
    [q(-0.5, 'week'), '-PT84H'],
    [q(1 / 3, 'hour'), 'PT20M'],
    [q(-0.1, 'nanosecond'), 'PT0S'],
  ])('%j is %s', (quantity, text) => expect(isoDuration.write(quantity)).toBe(text))

  test("is always in Temporal's grammar, and right to a nanosecond", async () => {
    const law = fc.property(
      fc.constantFrom(...Time.units),
      fc.double({ min: -1e4, max: 1e4, noNaN: true }),
      (unit, value) => {
        const text = isoDuration.write(q(value, unit))
        expect(text).toMatch(/^-?P(\d+[YMWD]|T\d+(\.\d{1,9})?[HMS])$/)
        const [back, seconds] = [new Time(isoDuration.read(text)).second, Time.convert(value, unit, 'second')]
        expect(Math.abs(back - seconds)).toBeLessThanOrEqual(1e-9 + Math.abs(seconds) * 1e-14)
      },
    )
    await fc.assert(law, seeded())
  })

  test.each(['year', 'second'])('of 1e21 in %s is refused', (unit) => {
    expect(() => isoDuration.write(q(1e21, unit))).toThrow('Temporal')
  })
})
