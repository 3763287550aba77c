import { expect, test } from 'vitest'
import { evaluate, kindOf, Sheet } from '../../src/math/index.js'
import { SI_PREFIXES } from '../../src/math/units/prefixes.js'
import cases from '../cases/compound-units.json'
import { KINDS, PACKS } from '../helpers.js'

/** The ratio of two expressions, if the first has a value, or `NaN` if that is of another dimension. */
function ratioOf(text, expected) {
  if (!evaluate(text).ok) return undefined
  try {
    return evaluate(`(${text}) / (${expected})`).value.in('')
  } catch {
    return NaN
  }
}
const isWrong = (ratio) => ratio !== undefined && !(Math.abs(ratio - 1) < 1e-9)

test.each([
  ...cases,
  { text: '60 km/h*min', in: 'km', value: 1 },
  { text: '4.18 kJ/kg*K', in: 'J/(g*K)', value: 4.18 },
  { text: `5'-14"`, in: 'in', value: 46 },
  { text: `5'-11"`, in: 'in', value: 71 },
  { text: '1-1/2', in: '', value: 1.5 },
  { text: '2 * 1-1/2 in', in: 'in', value: 3 },
  { text: '6/2 x 10^3', in: '', value: 3000 },
  { text: '0.08206 L-atm/mol-K', in: 'J/(mol*K)', value: 8.31473 },
  { text: '12 J/C', in: 'V', value: 12 },
  { text: '10 mV/C', in: 'V/K', value: 0.01 },
  { text: '20 ms to Hz', in: 'Hz', value: 50 },
  { text: '550 ft-lb/s', in: 'hp', value: 1 },
  { text: '140 mEq/L * 2 L', in: 'Eq', value: 0.28 },
])('$text', ({ text, locale, mayRefuse, ...wanted }) => {
  const result = evaluate(text, {}, { locale, languages: PACKS })
  if (!result.ok && mayRefuse) return expect(result.error.code).toBeTruthy()
  expect(result.error).toBeUndefined()
  expect(result.value.in(wanted.in) / wanted.value).toBeCloseTo(1, 5)
})

// A second prefix spells no unit, so `mm` and `kg` are left out.
const SYMBOLS = [
  ...new Set(
    KINDS.flatMap(([, kind]) => Object.values(kind.definition.units).map(({ symbol }) => symbol ?? '')),
  ),
].filter(
  (symbol) =>
    /^\p{L}+$/u.test(symbol) && !/^[mµnck](m|g|s)$|^min$/.test(symbol) && evaluate(`7 ${symbol}`).ok,
)
const OWN_SPELLINGS = new Set(
  KINDS.flatMap(([, kind]) =>
    Object.entries(kind.definition.units).flatMap(([id, { symbol, aliases = [] }]) => [
      id,
      symbol,
      ...aliases,
    ]),
  ).map((spelling) => spelling?.toLowerCase()),
)

test('every prefix on every symbol is the product that it spells, a refusal, or a word of its own', async () => {
  const others = SI_PREFIXES.flatMap(({ symbol: prefix, factor }) =>
    SYMBOLS.map((symbol) => [prefix + symbol, `7 * ${factor} ${symbol}`]).filter(
      ([word, product]) => !OWN_SPELLINGS.has(word.toLowerCase()) && isWrong(ratioOf(`7 ${word}`, product)),
    ),
  )
  expect(others.map(([word]) => word).join(' ')).toMatchInlineSnapshot(
    `"nt µkC cmil cd hph hpH hPS kpm Gs Tau"`,
  )
})

test('every glued pair with a power is the product that it spells, or a refusal', () => {
  const [firsts, seconds] = [
    'N kN MN mN Pa mPa J kJ V mV A mA W kW Ω MΩ g kg mg m km cm lb lbf oz eV K mol',
    'm mm cm km s h ft in g kg K',
  ].map((list) => list.split(' '))
  const others = firsts.flatMap((first) =>
    seconds.flatMap((second) =>
      ['^2', '^-1', '⁻³'].flatMap((power) =>
        isWrong(ratioOf(`7 ${first}${second}${power}`, `7 ${first} * ${second}${power}`))
          ? first + second
          : [],
      ),
    ),
  )
  // Each of these is a symbol itself, and takes the power whole.
  expect([...new Set(others)].join(' ')).toMatchInlineSnapshot(
    `"Ah mAh Wh kWh gm mm ms min mg mK kmh kmin cmh lbm lbs Km Kft Kin Kg KK mols"`,
  )
})

test('a sheet warns where a fraction may be meant to divide', () => {
  const warnings = new Sheet(['x = 2', '1/2 pi x', '1/2 in', '1/(2 pi x)']).lines.map(
    ({ warning }) => !!warning,
  )
  expect(warnings).toEqual([false, true, false, false])
})

test('a kind may have a number in its unit', () => {
  expect(kindOf('dogleg', { si: 'deg/(30 m)', us: 'deg/100ft' }).convert(1, 'si', 'us')).toBe(1.016)
})
