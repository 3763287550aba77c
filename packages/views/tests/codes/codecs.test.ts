import { describe, expect, test } from 'vitest'
import {
  cldr,
  defineCodec,
  fhirQuantity,
  isoDuration,
  quantitativeValue,
  ucum,
  unece,
} from '../../src/codes/index.js'
import { FuelEconomy, Length, Mass, TemperatureDifference, Time, Volume } from '../../src/index.js'
import { KINDS, q } from '../helpers.js'

describe('a codec of your own', () => {
  const weight = defineCodec(Mass, { kilogram: 'KG', pound: 'LB' }, { value: 'weight', unit: 'uom' })

  test.each([
    [{ weight: '81.650', uom: 'KG' }, q(81.65, 'kilogram')],
    [{ weight: 0, uom: 'LB' }, q(0, 'pound')],
    [{ weight: ' 1E3 ', uom: 'KG' }, q(1000, 'kilogram')],
    [{ weight: null, uom: 'KG' }, null],
    [{ weight: '', uom: null }, null],
    [null, null],
  ])('reads %j', (data, quantity) => expect(weight.read(data)).toEqual(quantity))

  test.each([
    [{ weight: 1, uom: 'ST' }, '"ST"'],
    [{ weight: 1, uom: 'toString' }, '"toString"'],
    [{ weight: '1,5', uom: 'KG' }, '"1,5"'],
    [{ weight: '0x10', uom: 'KG' }, '"0x10"'],
    [{ weight: NaN, uom: 'KG' }, 'NaN'],
    [{ weight: true, uom: 'KG' }, 'true'],
    [{ value: 1, unit: 'KG' }, 'weight and uom'],
    ['5 kg', '"5 kg"'],
  ])('refuses %j, and says why', (data, named) => {
    expect(() => weight.read(data)).toThrow(TypeError)
    expect(() => weight.read(data)).toThrow(named)
  })

  test.each([
    [q(180, 'pound'), 180, 'LB'],
    [q(2, 'stone'), 28, 'LB'],
    [q(3, 'ounce'), 0.1875, 'LB'],
    [q(500, 'gram'), 0.5, 'KG'],
    [q(1, 'grain'), 0.00006479891, 'KG'],
  ])('writes %j', (quantity, value, uom) => expect(weight.write(quantity)).toEqual({ weight: value, uom }))

  test('throws for a wrong map, or an amount that has no coded unit', () => {
    expect(() => defineCodec(Mass, { metre: 'M' })).toThrow('metre')
    expect(() => defineCodec(Mass, { gram: 'G', grain: 'G' })).toThrow('one unit')
    expect(() =>
      defineCodec(FuelEconomy, { litrePer100Kilometre: 'L' }).write(q(0, 'milePerGallonUS')),
    ).toThrow(TypeError)
  })
})

test.each([
  ['ucum', ucum],
  ['unece', unece],
  ['cldr', cldr],
])('with %s, every unit is written as the same amount', (_, list) => {
  for (const [, kind] of KINDS.filter(([, each]) => each.units.some((unit) => list.codeOf(each, unit)))) {
    const { read, write } = defineCodec(kind, list)
    for (const unit of kind.units) {
      const back = read(write(q(7.5, unit)))
      if (list.codeOf(kind, unit)) expect(back).toEqual(q(7.5, unit))
      else expect(kind.convert(back.value, back.unit, unit), unit).toBeCloseTo(7.5, 12)
    }
  }
})

test('FHIR', () => {
  const system = 'http://unitsofmeasure.org'
  const { read, write } = fhirQuantity(Mass)
  expect(write(q(180, 'pound'))).toEqual({ value: 180, unit: 'lb', system, code: '[lb_av]' })
  expect([read({ value: 3.4, unit: 'anything', system, code: 'kg' }), read({}), write(null)]).toEqual([
    q(3.4, 'kilogram'),
    null,
    null,
  ])
  for (const [more, named] of [
    [{ comparator: '<' }, '"<"'],
    [{ system: 'http://snomed.info/sct' }, 'snomed'],
    [{ code: 'cm' }, '"cm"'],
    [{ code: undefined }, 'a code'],
  ])
    expect(() => read({ value: 5, unit: 'kg', system, code: 'kg', ...more })).toThrow(named)
  expect(fhirQuantity(Volume).write(q(1, 'cupMetric'))).toMatchObject({ value: 0.25, code: 'L' })
  expect(fhirQuantity(TemperatureDifference).write(q(2, 'deltaCelsius'))).toMatchObject({
    value: 2,
    code: 'K',
  })
})

test('schema.org', () => {
  const { read, write } = quantitativeValue(Length)
  expect(write(q(12, 'inch'))).toEqual({
    '@type': 'QuantitativeValue',
    value: 12,
    unitCode: 'INH',
    unitText: 'in',
  })
  expect(read({ value: '30.5', unitCode: 'CMT' })).toEqual(q(30.5, 'centimetre'))
  expect(() => read({ minValue: 1, maxValue: 2, unitCode: 'CMT' })).toThrow('range')
})

describe('ISO 8601 durations', () => {
  test.each([
    ['PT2H15M', q(135, 'minute')],
    ['P1M', q(1, 'month')],
    ['PT1M', q(1, 'minute')],
    ['P0DT1H0M0S', q(1, 'hour')],
    ['-PT0,5S', q(-0.5, 'second')],
    ['P2W', q(2, 'week')],
    ['PT0S', q(0, 'second')],
  ])('%s is read', (text, amount) => expect(isoDuration.read(text)).toEqual(amount))

  test.each(['P', 'PT', 'P1H', 'PT1D', 'P1DT', '2 hours', 'PT1.2.3S', 'PT-5M', 5])('%s is refused', (text) =>
    expect(() => isoDuration.read(text)).toThrow(TypeError),
  )

  test('every unit is written as the same amount, with no exponent', () => {
    for (const unit of Time.units)
      for (const value of [100, -3, 1e6]) {
        const back = isoDuration.read(isoDuration.write(q(value, unit)))
        expect(Time.convert(back.value, back.unit, unit)).toBe(value)
      }
  })
})
