import { expect, test } from 'vitest'
import * as views from '../../src/index.js'
import { KINDS, q } from '../helpers.js'

test('unit ids are camelCase', () => {
  expect(KINDS.flatMap(([, kind]) => kind.units).filter((id) => !/^[a-z][A-Za-z\d]*$/.test(id))).toEqual([])
})

test('two kinds share an id only for the same unit', () => {
  for (const [, kind] of KINDS)
    for (const [, other] of KINDS) {
      const [first, ...rest] = kind.units.filter((id) => other.units.includes(id))
      const symbols = (own) => [first, ...rest].map((id) => own.definition.units[id]?.symbol)
      expect(symbols(kind)).toEqual(symbols(other))
      for (const id of rest) expect(kind.convert(7, first, id)).toBe(other.convert(7, first, id))
    }
})

test.each(KINDS)('%s refers only to its own units', (_, kind) => {
  const named = Object.values(kind.definition.units).flatMap(({ minor = [], counterparts = [] }) =>
    counterparts.concat(minor),
  )
  expect([...named, ...kind.everydayUnits].filter((id) => !kind.units.includes(id))).toEqual([])
  expect(kind.everydayUnits.length).toBeLessThanOrEqual(12)
})

test.each(KINDS)('no two units of %s share a spelling unless the rules settle it', (_, kind) => {
  const { units } = kind.definition
  for (const [id, { symbol, aliases = [], variant }] of Object.entries(units)) {
    for (const spelling of [id, symbol, ...aliases].filter(Boolean)) {
      // A national word, and a bare degree sign, mean the field's unit. All else has one meaning, except in a
      // field where the kind lists it as a trap.
      const isTrap = kind.definition.ambiguousSpellings?.some(
        ({ spellings, isAnyCase, wordFor }) =>
          wordFor === id || spellings?.includes(isAnyCase ? spelling.toLowerCase() : spelling),
      )
      const fields = variant || isTrap || spelling === '°' ? [id] : kind.units
      for (const unit of fields)
        expect(kind.parse(`2 ${spelling}`, { unit }).quantity, spelling).toEqual(q(2, id))
    }
  }
})

// Figures from NIST Special Publication 811, appendix B, to its seven digits. CLDR's data covers most other units.
test.each([
  ['Length', 'mileUS', 'metre', 1609.347],
  ['Area', 'squareFootUS', 'squareMetre', 0.09290341],
  ['Density', 'poundPerCubicFoot', 'kilogramPerCubicMetre', 16.01846],
  ['Density', 'poundPerGallonUS', 'kilogramPerCubicMetre', 119.8264],
  ['Density', 'slugPerCubicFoot', 'kilogramPerCubicMetre', 515.3788],
  ['Force', 'poundal', 'newton', 0.138255],
  ['Force', 'kip', 'newton', 4448.222],
  ['Pressure', 'inchOfWater', 'pascal', 249.0889],
  ['Pressure', 'torr', 'pascal', 133.3224],
  ['Pressure', 'poundPerSquareFoot', 'pascal', 47.88026],
  ['Torque', 'poundForceFoot', 'newtonMetre', 1.355818],
  ['Torque', 'ounceForceInch', 'newtonMetre', 0.007061552],
  ['Power', 'horsepowerMetric', 'watt', 735.4988],
  ['Power', 'tonOfRefrigeration', 'watt', 3516.853],
  ['Power', 'britishThermalUnitPerHour', 'watt', 0.2930711],
  ['DynamicViscosity', 'poundPerFootHour', 'pascalSecond', 4.133789e-4],
  ['DynamicViscosity', 'reyn', 'pascalSecond', 6894.757],
  ['KinematicViscosity', 'squareFootPerSecond', 'squareMetrePerSecond', 0.09290304],
  ['AngularSpeed', 'revolutionPerMinute', 'radianPerSecond', 0.1047198],
  ['Angle', 'milNATO', 'radian', 9.817477e-4],
  ['VolumeFlow', 'cubicFootPerMinute', 'cubicMetrePerSecond', 4.719474e-4],
  ['VolumeFlow', 'gallonPerMinuteUS', 'litrePerSecond', 0.0630902],
  ['MassFlow', 'poundPerHour', 'kilogramPerSecond', 1.259979e-4],
  ['Illuminance', 'footCandle', 'lux', 10.76391],
  ['Charge', 'ampereHour', 'coulomb', 3600],
])('%s: one %s in %s', (kind, from, to, expected) => {
  expect(views[kind].convert(1, from, to) / expected).toBeCloseTo(1, 6)
})

test('each SI prefix in an id is the factor that it names', () => {
  const prefixes = {
    pico: -12,
    nano: -9,
    micro: -6,
    milli: -3,
    centi: -2,
    deci: -1,
    hecto: 2,
    kilo: 3,
    mega: 6,
    giga: 9,
    tera: 12,
  }
  const checked = KINDS.flatMap(([, kind]) =>
    kind.units.flatMap((id) =>
      Object.entries(prefixes)
        .filter(([prefix]) => id.startsWith(prefix) && kind.units.includes(id.slice(prefix.length)))
        .map(([prefix, power]) => [id, kind.convert(1, id, id.slice(prefix.length)), Number(`1e${power}`)]),
    ),
  )
  expect(checked.length).toBeGreaterThan(80)
  expect(checked.filter(([, actual, expected]) => actual !== expected)).toEqual([])
})
