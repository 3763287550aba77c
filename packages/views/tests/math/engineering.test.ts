import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as views from '../../src/index.js'
import { equation } from '../../src/internal/math.js'
import { de } from '../../src/languages/packs/de.js'
import { defineUnits, evaluate, expressionReader, measure, Sheet } from '../../src/math/index.js'
import expressions from '../cases/expressions.json'
import fieldCases from '../cases/field-arithmetic.json'
import rates from '../cases/rates.json'
import { expectCase, KINDS, seeded } from '../helpers.js'

const shown = (result) => (result.ok ? `${result.value}` : result.error.message)
const closeTo = (actual, wanted, why) => expect(actual / wanted, why).toBeCloseTo(1, 6)

function typedInto(kind, text, options) {
  let quantity = null
  const field = views.createField({
    kind,
    ...options,
    reader: expressionReader(),
    onChange: (value) => (quantity = value),
  })
  field.setText(text)
  field.commit()
  const { error } = field.state
  return error ? { ok: false, error } : { ok: true, quantity }
}

test.each([...expressions, ...rates])('$text', ({ text, locale, in: unit, value, refuse, mayRefuse }) => {
  const result = evaluate(text, {}, { locale })
  if (refuse || (mayRefuse && !result.ok)) return expect(result.ok).toBe(false)
  expect(result.error).toBeUndefined()
  closeTo(result.value.in(unit), value)
})

test.each([
  ...fieldCases,
  { kind: 'Resistance', unit: 'ohm', text: '4k7 * 2', amount: { value: 9400, unit: 'ohm' } },
  { kind: 'Length', unit: 'metre', text: '2 m - 10%', amount: { value: 1.8, unit: 'metre' } },
  { kind: 'Length', unit: 'metre', text: '75-70', amount: { value: 5, unit: 'metre' } },
  { kind: 'Length', unit: 'centimetre', text: '3 m + 20', amount: { value: 320, unit: 'centimetre' } },
  { kind: 'Ratio', unit: 'percent', text: '20 + 10%', amount: { value: 30, unit: 'percent' } },
  { kind: 'Angle', unit: 'radian', text: 'π/2', amount: { value: Math.PI / 2, unit: 'radian' } },
])('$text in a field of $unit', ({ kind, text, locale, unit, ...wanted }) => {
  expectCase(views[kind], typedInto(views[kind], text, { locale, unit }), wanted)
})

test.each([
  ['2 pi 5', '31.4159'],
  ['5 m 3 m', 'A sign is missing here. Only a smaller unit can follow without one.'],
  ['100 km / 50 km/h', '2 h'],
  ['100 W / 5 W/(m K)', '20 m·K'],
  ['8.314 J/mol K', '8.314 J/(mol·K)'],
  ['5 cm in mm', '50 mm'],
  ['5 in in cm', '12.7 cm'],
  ['5 kg in lb', '11.0231 lb'],
  ['1 AU in km', '149597870.7 km'],
  ['5 m -> cm', '500 cm'],
  ['2 lbf in to N*m', '0.22597 N·m'],
  ['[1, 0, 0] × [0, 1, 0]', '[0, 0, 1]'],
  ['20 kt', '20 kn'],
  ['1 * 1000 kcal/h to W', '1163 W'],
  ['2 m x 3 m', '6 m²'],
  ['2x3', '6'],
  ['sum(t, 1, 3, 5 m/s*t)', '30 m/s'],
  ['sum(g, 1, 3, 2 m*g)', '12 m'],
  ['5 m^2 in cm^2', '50000 cm²'],
  ['1 s^-1 in Hz', '1 Hz'],
  ['3 ft 6 to in', '42 in'],
  ['3 kN/m2 * 5 m', '15 kN/m'],
  ['5ft11in to in', '71 in'],
  ['20% of 50 kg', '10 kg'],
  ['-10° mod 360°', '350°'],
  ['1 lbm', '1 lb'],
  ['2 kVA to W', '2000 W'],
  ['100 plf * 10 ft to lbf', '1000 lbf'],
  ['60 RPM', '60 rpm'],
  ['1 MMBtu to BTU', '1000000 BTU'],
  ['60 miles per hour', '60 mph'],
  ['12\'-6" to in', '150 in'],
  ['12 345.5 m', '12.3455 km'],
  ['50 Hz to rad/s', 'Cannot convert a frequency to an angular speed.'],
  ['8 L/(100 km) to mpg', '29.4018 mpg'],
  ['80 ft*lb to N*m', 'Cannot convert a quantity in ft·lb to an energy. For a pound of force, write lbf.'],
  ['log10(1000) + sign(-2 m) + trunc(2.7)', '4'],
  ['hypot(3 m, 400 cm)', '5 m'],
  ['tanh(0) + cosh(0)', '1'],
  ['det([[0, 2], [3, 4]] m)', '-6 m²'],
  ['det([[2, 0, 1], [1, 3, 2], [1, 1, 2]])', '6'],
  ['[[1, 1], [1, 0]]^5', '[[8, 5], [5, 3]]'],
  ['[1, 2] m + 50 cm', '[1.5, 2.5] m'],
  ['max(100,200)', '200'],
  ['12 kN/m * (6 m)^2 / 8', '54 kN·m'],
  ['1/(20 ms)', '50 Hz'],
  ['2 m*g', '2 m·g'],
])('%s is %s', (text, expected) => {
  expect(shown(evaluate(text))).toBe(expected)
})

test('a measure joins text, and defined units take prefixes', () => {
  expect('d = ' + measure(2, 'metre')).toBe('d = 2 m')
  expect(() => measure(2, 'metre') * 2).toThrow(/plain number/)
  expect(shown(evaluate('2 kiloegg + 1 kegg to egg', defineUnits({ egg: null })))).toBe('3000 egg')
})

test("a pack's words are units", () => {
  expect(shown(evaluate('1,5 Stunden to min', {}, { locale: 'de-DE', languages: [de] }))).toBe('90 min')
})

describe('a sheet', () => {
  const results = (...lines) => new Sheet(lines).lines.map(({ result }) => result && shown(result))

  test("keeps the catalogue's spellings as units, and other names as variables", () => {
    expect(results('m = 2 kg', 'g = 9.81 m/s^2', 'm g', 'v = 3 m/s', '0.5 m v^2').slice(2)).toEqual([
      '19.62 N',
      '3 m/s',
      '9 J',
    ])
    expect(results('L = 2 m', '10 kN*L', '12 kN/m*L', 'x = 2', '3 x 4').slice(1)).toEqual([
      '20 kN·m',
      '24 kN',
      '2',
      '24',
    ])
    expect(results('f(s) = 2 m/s * s', 'f(3 h) to km', 'y = 2 sign', 'sign = -1').slice(1, 3)).toEqual([
      '21.6 km',
      '-2',
    ])
  })

  test('warns where a variable hides a unit, and Equation shows it', () => {
    const { lines } = new Sheet(['L = 2 m', '200 L', '200 * L'])
    expect(lines.map(({ warning }) => !!warning)).toEqual([false, true, false])
    expect(equation({ line: lines[1] }).get().mathml).toContain(
      '<small data-part="warning">“L” is the variable',
    )
  })

  test('has a limit on the work of all its lines', () => {
    const heavy = Array.from({ length: 40 }, (_, line) => `sum(n, 1, 200000, ${line})`)
    const { lines } = new Sheet(heavy)
    expect([lines[0].result.ok, shown(lines[39].result)]).toEqual([true, 'This sheet takes too much work.'])
  })

  test("gives each line the outer scope's names", () => {
    const [, line] = new Sheet(['a = 1', 'a + b'], Object.freeze({ b: 2 })).lines
    expect([shown(line.result), ...Object.keys(line.scope)]).toEqual(['3', 'b', 'a'])
  })
})

const UNITS = KINDS.flatMap(([, kind]) => kind.units.map((unit) => [kind, unit]))

test("every unit's output reads back", () => {
  const lost = UNITS.filter(([kind, unit]) => {
    const amount = measure(new kind(7, unit))
    return [amount.format({ precision: { significant: 12 } }), amount.toJSON()].some((text) => {
      const result = evaluate(text)
      try {
        return Math.abs(new kind(result.value.toQuantity(kind))[unit] / 7 - 1) > 1e-6
      } catch {
        return true
      }
    })
  })
  expect(lost.map(([kind, unit]) => `${unit} ${measure(new kind(7, unit))}`)).toEqual([])
})

test('a field and `evaluate` agree on every amount that both accept', async () => {
  const number = fc.constantFrom(
    '7',
    '0.5',
    '1,5',
    '1 1/2',
    '1-1/2',
    '3/4',
    '½',
    '1,234.5',
    '12 345',
    "1'000",
    '1e3',
    '-2',
  )
  const locale = fc.constantFrom('en-US', 'en-GB', 'de-CH', 'fr-FR', 'de-DE')
  const unitDisplay = fc.constantFrom('short', 'long')
  let compared = 0
  await fc.assert(
    fc.property(
      fc.constantFrom(...UNITS),
      number,
      locale,
      unitDisplay,
      ([kind, unit], written, locale, unitDisplay) => {
        const text = kind.format({ value: 7, unit }, { locale, unitDisplay }).replace(/7/, written)
        const [typed, term] = [kind.parse(text, { locale }), evaluate(text, {}, { locale })]
        // A spelling that two kinds read differently can be only one of them in an expression.
        const readers = KINDS.filter(([, other]) => other.parse(text, { locale }).ok)
        // The French foot, `pi`, is π there.
        if (!typed.ok || !term.ok || readers.length > 1 || /\bpi\b/.test(text)) return
        compared++
        closeTo(new kind(term.value.toQuantity(kind))[unit], new kind(typed.quantity)[unit], text)
      },
    ),
    seeded(4000),
  )
  expect(compared).toBeGreaterThan(2000)
})

test('near-valid text never throws, in an expression, a sheet or a field', async () => {
  const piece = fc.constantFrom(
    ...`1 2.5 1,000 1/2 1-1/2 0 1e308 m s kg K °C ft lb L x in to mod of per pi ( ) [ ] , / * - + ^ ² ± ' " ° % . : = det( sqrt( h30 k7 /( 100km`.split(
      ' ',
    ),
    ' ',
    ' ',
    ' ',
    ' ',
  )
  await fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 12 }), fc.constantFrom(...KINDS), (text, [, kind]) => {
      const outcomes = [
        evaluate(text),
        evaluate(text, { m: 2, x: '1 s' }),
        typedInto(kind, text, { unit: kind.units[0] }),
      ]
      expect(outcomes.map((outcome) => outcome.ok || outcome.error.message.length > 0)).toEqual([
        true,
        true,
        true,
      ])
      expect(equation({ line: new Sheet([text]).lines[0], result: true }).get().mathml).not.toMatch(
        /NaN|undefined/,
      )
    }),
    seeded(5000),
  )
  for (const long of ['s', '1 m/', '1 ft-', '5 a b ', '[1,200', "1'"])
    expect(evaluate(long.repeat(9000 / long.length) + '$').ok).toBe(false)
})
