import * as fc from 'fast-check'
import * as mathjs from 'mathjs'
import { describe, expect, test } from 'vitest'
import { defineQuantity, FuelEconomy, Length } from '../../src/index.js'
import { defineUnits, evaluate } from '../../src/math/index.js'
import { MORE_UNITS } from '../../src/math/units/more-units.js'
import { KINDS, q, seeded } from '../helpers.js'

function valueOf(...given) {
  const result = evaluate(...given)
  if (!result.ok) throw new Error(result.error.message)
  return result.value
}

test.each([
  ['80 mi/h * 2 h', 'km', 257.49504],
  ['12.7 cm', 'in', 5],
  ['5 m + 20 cm', 'm', 5.2],
  ['50% * 400 g', 'g', 200],
  ['0.5 * (80 mi/h)^2 * 2 t', 'MJ', 1.27900647424],
  ['sin(45 deg)^2', '', 0.5],
  ['sum(n, 1, 5, n^2)', '', 55],
  ['20 °C - 10 °C', 'deltaFahrenheit', 18],
  ['(4.52 ± 0.02 cm) * (2 ± 0.2 cm)', 'cm^2', 9.04],
  ['5 * 10 kN/m * (6 m)^4 / (384 * 200 GPa * 8000 cm⁴)', 'mm', 10.546875],
  // Operators
  ['0.1 + 0.2', '', 0.3],
  ['2 × 3 · 4 ÷ 8 − 1', '', 2],
  ['-2^2', '', -4],
  ['2^3^2', '', 512],
  ['2^-1', '', 0.5],
  ['4^½', '', 2],
  ['√16 m', 'm', 4],
  ['3 m² + 1 m^2', 'squareMetre', 4],
  ['2 s⁻¹', 'Hz', 2],
  ['2π', '', 2 * Math.PI],
  ['ln(e)', '', 1],
  ['1 ft to in', 'in', 12],
  ['8.314 J / mol K', 'J/(mol K)', 8.314],
  ['10 m / 2 s', 'm/s', 5],
  ['1/2 in', 'in', 0.5],
  ['1 1/2 in', 'in', 1.5],
  ['1½ in', 'in', 1.5],
  ['1-1/2" + 1"', 'in', 2.5],
  ['1-1/2', '', 1.5],
  ['1 - 1/2', '', 0.5],
  ['1/3 ft', 'in', 4],
  [`-5'-11" + 1 in`, 'in', -70],
  ['5 ft 11 in', 'in', 71],
  ['1,5 + 1,500', '', 1501.5],
  // Units
  ['1 kg m^2 s^-2', 'J', 1],
  ['1 W/(m K)', 'mW/(cm K)', 10],
  ['1 Qm', 'qm', 1e60],
  ['2 kilometers', 'metre', 2000],
  ['1 YiB', 'ZiB', 1024],
  ['1 min', 's', 60],
  ['1 cd sr', 'lm', 1],
  ['1 mmol', 'mol', 0.001],
  ['1 mPa s', 'cP', 1],
  ['1 kohm * 1 uF', 'ms', 1],
  ['1 T m^2', 'V s', 1],
  ['8 fl oz', 'cupUS', 1],
  ['9 sq ft', 'yd^2', 1],
  ['1 UK gal', 'L', 4.54609],
  ['1 ton', 'lb', 2000],
  ['1 mil', 'in', 0.001],
  ['5 L/(100 km)', 'kilometrePerLitre', 20],
  ['20 km/L', 'litrePer100Kilometre', 5],
  ['45 deg', 'gradePercent', 99.99999999999999],
  ['100 N m * 10 rad/s', 'kW', 1],
  ['1 gauss', 'µT', 100],
  // Functions
  ['sin(180°) + cos(60 deg) + tan(45 deg)', '', 1.5],
  ['asin(0.5)', 'deg', 30],
  ['atan2(1 ft, 12 in)', 'deg', 45],
  ['sqrt(9 m^2)', 'm', 3],
  ['sqrt(1 ha)', 'm', 100],
  ['root(-27 m^3, 3)', 'm', -3],
  ['pow(2 m, 3)', 'L', 8000],
  ['abs(-3 m)', 'm', 3],
  ['min(1 m, 3 ft) + max(1 in, 2 cm)', 'in', 37],
  ['round(2.5) + floor(-1.5) + ceil(1.2)', '', 3],
  ['round(1.005 m, 2)', 'm', 1.01],
  ['round(5.17 ft, 3 in)', 'ft', 5.25],
  ['exp(0) + log(1000) + log(8, 2)', '', 7],
  ['sum(i, 1, 3, sum(j, 1, i, j m))', 'm', 10],
  ['dot([1, 2] m, [3 N, 4 N])', 'J', 11],
  ['abs([3, 4] m)', 'm', 5],
  // Temperatures
  ['-40 °C', '°F', -40],
  ['20 °C + 5 K', '°C', 25],
  ['9 Δ°F + 20 °C', 'celsius', 25],
  ['300 K - 20 °C', 'K', 6.85],
  ['68 °F - 10 °C', 'deltaCelsius', 10],
  ['20 °C - 10 °C to °F', '°F', 18],
  ['1 J/°C', 'J/K', 1],
  ['9 °F/min * 2 min', 'deltaCelsius', 10],
  ['(0 °C to K) * 2', 'K', 546.3],
])('%s in "%s" is %s', (text, unit, expected) => {
  expect(valueOf(text).in(unit)).toBe(expected)
})

test.each([
  ['[1, 2] m + [50 cm, 0]', 'm', [1.5, 2]],
  ['2 * [1, 2] N / 4', 'N', [0.5, 1]],
  ['cross([1, 0, 0] m, [0, 2, 0] N)', 'N m', [0, 0, 2]],
  ['[[1, 2], [3, 4]] N/m * [1, 1] cm', 'N', [0.03, 0.07]],
  [
    '[[1, 2], [3, 4]] * [[0, 1], [1, 0]]',
    '',
    [
      [2, 1],
      [4, 3],
    ],
  ],
])('%s in "%s" is %j', (text, unit, expected) => {
  expect(valueOf(text).toArray(unit)).toEqual(expected)
})

test.each([
  ['123456 Wh/m²', '123.456 kWh/m²'],
  ['2 kg * 9.8 m/s^2', '19.6 N'],
  ['10 V / 2 A', '5 Ω'],
  ['100 kN / 2 m^2', '50 kPa'],
  ['2 kW * 3 h', '6 kWh'],
  ['100 lbf / 2 in^2', '50 psi'],
  ['80 mi/h * 2 h', '160 mi'],
  ['5 kN m', '5 kN·m'],
  ['1 m / 4 cm', '25'],
  ['0.5 * (80 mi/h)^2 * 2 t', '1.27900647424 MJ'],
  ['5000 kg', '5000 kg'],
  ['5000 ft', '5000 ft'],
  ['5 km to mm', '5000000 mm'],
  ['20 °C - 10 °C', '10 Δ°C'],
  ['1 / 3', '0.333333'],
  ['4.52 ± 0.02 cm', '4.52 ± 0.02 cm'],
  ['(4.52 ± 0.02 cm) * (2 ± 0.2 cm)', '9.0 ± 0.9 cm²'],
  ['100 ohm ± 5%', '100 ± 5 Ω'],
  ['9.8 m/s^2 +/- 15 cm/s^2', '9.80 ± 0.15 m/s²'],
  ['20 ± 0.5 °C to °F', '68.0 ± 0.9 °F'],
  ['[1, 2] W/(m K)', '[1, 2] W/(m·K)'],
])('%s is shown as %s, which reads back', (text, shown) => {
  expect(`${valueOf(text)}`).toBe(shown)
  expect(valueOf(shown).to(valueOf(text).unit).format()).toBe(shown)
})

test('a tolerance carries through', () => {
  const uncertainty = (text) => valueOf(text).uncertainty
  expect(uncertainty('(4.52 ± 0.02 cm) * (2 ± 0.2 cm)')).toBe(0.944)
  expect(uncertainty('(5 ± 0.1 m) - (2 ± 20 cm)')).toBe(0.3)
  expect(uncertainty('4.52 ± 0.02 cm * 2')).toBe(0.04)
  expect(uncertainty('(3 ± 0.1 m)^2')).toBe(0.6)
  expect(uncertainty('(10 ± 1) / (2 ± 0.1)')).toBe(0.75)
})

test.each([
  ['1 m + 1 s', 'dimension-mismatch', '1 m + 1 s'],
  ['2 * (1 + 1 s)', 'dimension-mismatch', '1 + 1 s'],
  ['60 rpm to Hz', 'dimension-mismatch', '60 rpm to Hz'],
  ['sin(2 m)', 'dimension-mismatch', 'sin(2 m)'],
  ['[1, 2] + [1, 2, 3]', 'dimension-mismatch', '[1, 2] + [1, 2, 3]'],
  ['20 °C to Δ°F', 'dimension-mismatch', '20 °C to Δ°F'],
  ['½ + 2 blorp', 'unknown-name', 'blorp'],
  ['5 KG', 'unknown-name', 'KG'],
  ['3 dB', 'unknown-name', 'dB'],
  ['constructor', 'unknown-name', 'constructor'],
  ['__proto__', 'unknown-name', '__proto__'],
  ['toString(1)', 'unknown-name', 'toString(1)'],
  ['1 + 1 / (2 - 2)', 'divide-by-zero', '1 / (2 - 2)'],
  ['0^-1', 'divide-by-zero', '0^-1'],
  ['1 / (0.1 ± 0.2)', 'divide-by-zero', '1 / (0.1 ± 0.2)'],
  ['', 'syntax', ''],
  ['1 +', 'syntax', ''],
  ['2 * (3', 'syntax', '('],
  ['1 2', 'syntax', '2'],
  ['1 @ 2', 'syntax', '@'],
  ['sqrt(1, 2)', 'syntax', 'sqrt(1, 2)'],
  ['1 m to 2 cm', 'syntax', '2 cm'],
  ['sqrt(-1)', 'domain', 'sqrt(-1)'],
  ['ln(0)', 'domain', 'ln(0)'],
  ['tan(90°)', 'domain', 'tan(90°)'],
  ['10^400', 'domain', '10^400'],
  ['ft^1e9', 'domain', 'ft^1e9'],
  ['20 °C + 10 °C', 'domain', '20 °C + 10 °C'],
  ['2 * 20 °C', 'domain', '2 * 20 °C'],
  ['sum(n, 1, 1e12, n)', 'too-long', 'sum(n, 1, 1e12, n)'],
])('%s fails with %s at "%s"', (text, code, fault) => {
  const { error } = evaluate(text)
  expect([error.code, text.slice(error.start, error.end)]).toEqual([code, fault])
})

test('a failure is a plain sentence', () => {
  expect(evaluate('1 m + 1 s').error.message).toBe('Cannot add a length and a time.')
})

test('size, depth and work have limits', () => {
  const tooLong = [
    '('.repeat(5000),
    '-'.repeat(5000) + '1',
    '2^'.repeat(4000) + '2',
    '1'.padEnd(10_001),
    'sum(i, 1, 9000, sum(j, 1, 9000, j))',
  ]
  expect(tooLong.map((text) => evaluate(text).error?.code)).toEqual(tooLong.map(() => 'too-long'))
  expect(valueOf('1' + '+1'.repeat(4999)).value).toBe(5000)
  expect(valueOf('(1+2*'.repeat(100) + '0' + ')'.repeat(100)).value).toBeGreaterThan(1e30)
  expect(valueOf('sum(n, 1, 100000, n)').value).toBe(5_000_050_000)
})

test('every unit has a value in an expression', () => {
  for (const [, kind] of KINDS) {
    for (const unit of kind.units.filter((id) => id !== 'gradePercent')) {
      // Only a kind knows what its moles weigh.
      const value = valueOf(`2 ${unit}`)
      const inFirst = kind.definition.units[unit].molesPerCubicMetre
        ? new kind(value.toQuantity(kind))[kind.units[0]]
        : value.in(kind.units[0])
      expect(inFirst / kind.convert(2, unit, kind.units[0]), unit).toBeCloseTo(1, 14)
    }
  }
  for (const name of Object.keys(MORE_UNITS).flatMap((names) => names.split(' ')))
    expect(valueOf(`2 ${name}`).in(name)).toBe(2)
})

// Figures from NIST Special Publication 811, appendix B.
test.each([
  ['statvolt', 'V', 299.7925],
  ['statfarad', 'F', 1.11265e-12],
  ['oersted', 'A/m', 79.57747],
  ['unitPole', 'Wb', 1.256637e-7],
  ['darcy', 'm^2', 9.869233e-13],
  ['perm', 'kg/(Pa s m^2)', 5.72135e-11],
  ['footlambert', 'cd/m^2', 3.426259],
  ['circularMil', 'm^2', 5.067075e-10],
  ['BTU_th', 'J', 1054.35],
  ['assayTon', 'g', 29.16667],
  ['acreUS', 'm^2', 4046.873],
  ['dryPint', 'L', 0.5506105],
  ['BTU in/(h ft^2 °F)', 'W/(m K)', 0.1442279],
])('one %s in %s', (name, unit, expected) => {
  expect(valueOf(`1 ${name}`).in(unit) / expected).toBeCloseTo(1, 5)
})

describe('a scope', () => {
  test('holds numbers, quantities, views, text and functions', () => {
    const scope = {
      n: 2,
      span: q(3, 'metre'),
      depth: new Length(50, 'centimetre'),
      w: '50 kN/m',
      twice: (x) => x.multiply(2),
      half: (x) => x / 2,
    }
    expect(valueOf('twice(w) * (span + depth) * half(n)', scope).in('kN')).toBe(350)
    expect(evaluate('half(span)', scope).error.code).toBe('dimension-mismatch')
  })

  test('shadows a unit, but not in an amount or a target', () => {
    const scope = { m: '5 kg', w: '2 N/m', h: '3 m', area: 'h * h' }
    expect(valueOf('2 m', scope).in('kg')).toBe(10)
    expect(`${valueOf('w * area to N m', scope)}`).toBe('18 N·m')
  })

  test('reports its own faults at the name', () => {
    expect(evaluate('1 + a', { a: 'b', b: 'a' }).error).toMatchObject({ code: 'cycle', start: 4, end: 5 })
    expect(evaluate('1 + a', { a: '1 m + 1 s' }).error).toMatchObject({
      start: 4,
      message: 'In “a”: Cannot add a length and a time.',
    })
    expect(evaluate('a', { a: new Length() }).error.message).toBe('“a” has no value yet.')
    const chain = Object.fromEntries(Array.from({ length: 5000 }, (_, at) => [`x${at}`, `x${at + 1}`]))
    expect(evaluate('x0', chain).error.code).toBe('too-long')
  })

  test('takes views of any kind', () => {
    const Paper = defineQuantity({ id: 'paper', units: { sheet: {}, ream: { factor: 500 } } })
    expect(valueOf('2 stock', { stock: new Paper(1, 'ream') }).toQuantity(Paper)).toEqual(q(2, 'ream'))
    expect(valueOf('200 km / economy', { economy: new FuelEconomy(5, 'litrePer100Kilometre') }).in('L')).toBe(
      10,
    )
  })

  test('adds units and base dimensions, for itself alone', () => {
    const units = defineUnits({ league: '3 mi', egg: null, dozen: '12 egg' })
    expect(valueOf('6 mi', units).in('league')).toBe(2)
    expect(valueOf('2 dozen / 3 day', units).in('egg/day')).toBe(8)
    expect(evaluate('1 egg + 1', units).error.code).toBe('dimension-mismatch')
    expect(evaluate('1 egg').error.code).toBe('unknown-name')
    expect(() => defineUnits({ bad: '1 +' })).toThrow(/definition of bad/)
  })
})

test('national names and numbers follow the locale', () => {
  expect(valueOf('1 gal', {}, { locale: 'en-GB' }).in('L')).toBe(4.54609)
  expect(valueOf('max(1,5; 1.000) + 0,5', {}, { locale: 'de-DE' }).value).toBe(1000.5)
})

test('2,000 generated expressions agree with mathjs', async () => {
  const UNITS = {
    length: ['m', 'cm', 'ft', 'inch', 'km'],
    time: ['s', 'ms', 'minute', 'hour'],
    mass: ['kg', 'g', 'tonne'],
    none: [''],
  }
  const number = fc.integer({ min: 1, max: 9999 }).map((digits) => digits / 100)
  const anyOf = fc.constantFrom(...Object.keys(UNITS))
  const expression = (base, depth) => {
    const leaf = fc.tuple(number, fc.constantFrom(...UNITS[base])).map(([size, unit]) => `(${size} ${unit})`)
    if (!depth) return leaf
    const [same, pure] = [base, 'none'].map((of) =>
      fc.constant(of).chain((name) => expression(name, depth - 1)),
    )
    const pair = anyOf.chain((other) => fc.tuple(expression(other, depth - 1), expression(other, depth - 1)))
    return fc.oneof(
      leaf,
      fc.tuple(same, same).map(([a, b]) => `(${a} + ${b})`),
      fc.tuple(same, same).map(([a, b]) => `(abs(${a} - ${b}) + ${a})`),
      fc.tuple(same, fc.constantFrom('*', '/'), pure).map((terms) => `(${terms.join(' ')})`),
      fc.tuple(same, pair).map(([a, [b, c]]) => `((${a} * ${b}) / ${c})`),
      fc.tuple(same, same).map(([a, b]) => `sqrt((${a} ^ 2) + (${b} ^ 2))`),
    )
  }
  const cases = anyOf.chain((base) => fc.tuple(fc.constant(UNITS[base][0]), expression(base, 3)))
  await fc.assert(
    fc.property(cases, ([unit, text]) => {
      const theirs = mathjs.evaluate(text)
      const expected = typeof theirs === 'number' ? theirs : unit ? theirs.toNumber(unit) : theirs.value
      expect(valueOf(text).in(unit) / expected).toBeCloseTo(1, 9)
    }),
    seeded(2000),
  )
})

test('no text makes evaluate, or writing its result, throw', async () => {
  const pieces = [
    ...'0129.,+-*/^()[]±%°²⁻½ \'"=√',
    ' to ',
    'e308',
    '1e-320',
    'm',
    'ft',
    ' °C',
    'K',
    'deg',
    'x',
    'sum(n,1,3,',
    'sqrt(',
    'round(',
    'root(',
    'max(',
    'cross(',
    'sin(',
    '[1,2]',
    '0.5',
    'Qm',
  ]
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 9 }),
  )
  await fc.assert(
    fc.property(text, (typed) => {
      const result = evaluate(typed, { x: '2 ± 1 s' })
      if (result.ok) return !/NaN|Infinity|undefined/.test(`${result.value}`)
      return (
        0 <= result.error.start && result.error.start <= result.error.end && result.error.end <= typed.length
      )
    }),
    seeded(60000),
  )
})
