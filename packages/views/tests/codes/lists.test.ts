import { readFileSync } from 'node:fs'
import { UcumLhcUtils } from '@lhncbc/ucum-lhc'
import { describe, expect, test } from 'vitest'
import { cldr, ucum, unece } from '../../src/codes/index.js'
import { UCUM_CODES } from '../../src/codes/ucum-codes.js'
import { UNECE_CODES } from '../../src/codes/unece-codes.js'
import * as views from '../../src/index.js'
import { tableOf } from '../../src/units/kind.js'
import { toNumber } from '../../src/units/ratio.js'
import { KINDS } from '../helpers.js'

const { Mass } = views
const kindById = Object.fromEntries(KINDS.map(([, kind]) => [kind.definition.id, kind]))
const rowsOf = (codes) =>
  Object.entries(codes).flatMap(([id, units]) =>
    Object.entries(units).flatMap(([unit, written]) =>
      written.split(' ').map((code, index) => ({ kind: kindById[id], unit, code, isWritten: index === 0 })),
    ),
  )

/** In SI units, or for a concentration in moles. */
function sizeOf(kind, id) {
  const { scale, definition } = tableOf(kind).unit(id)
  return definition.molesPerCubicMetre ?? (definition.reciprocal ? 1 / toNumber(scale) : toNumber(scale))
}

test.each([
  ['ucum', ucum, 250],
  ['unece', unece, 200],
  ['cldr', cldr, 200],
])('%s reads back each code that it writes', (_, list, least) => {
  const coded = KINDS.flatMap(([, kind]) =>
    kind.units.filter((unit) => list.codeOf(kind, unit)).map((unit) => [kind, unit]),
  )
  expect(new Set(coded.map(([, unit]) => unit)).size).toBeGreaterThan(least)
  for (const [kind, unit] of coded) expect(list.unitOf(kind, list.codeOf(kind, unit))).toBe(unit)
})

describe('UCUM', () => {
  const library = UcumLhcUtils.getInstance()
  /** UCUM rounds the density of mercury, and has an older elementary charge. */
  const ROUNDED = {
    millimetreOfMercury: 3e-6,
    inchOfMercury: 3e-6,
    electronvolt: 1e-6,
    elementaryCharge: 1e-6,
  }

  test('every code converts as ours does', () => {
    // To UCUM both scales of an HbA1c are plain ratios.
    const rows = rowsOf(UCUM_CODES).filter(({ kind }) => kind !== views.HbA1c)
    const wrong = rows.flatMap(({ kind, unit, code }) => {
      const { units } = kind.definition
      const nature = (id) => `${units[id].reciprocal} ${!units[id].molesPerCubicMetre}`
      const others = kind.units.filter(
        (id) => id !== unit && !(id in ROUNDED) && nature(id) === nature(unit) && ucum.codeOf(kind, id),
      )
      // To UCUM a counted turn is no angle, so it is held to the other such code.
      const [other, otherCode] = code.startsWith('{rev}')
        ? ['revolutionPerSecond', '/s']
        : [others[0], ucum.codeOf(kind, others[0])]
      const { toVal } = library.convertUnitTo(code, 7, otherCode)
      const agrees = Math.abs(toVal / kind.convert(7, unit, other) - 1) < (ROUNDED[unit] ?? 1e-12)
      return agrees && ucum.unitOf(kind, code) === unit ? [] : `${code}: ${toVal} ${otherCode}`
    })
    expect(wrong).toEqual([])
  })

  test.each([
    ['Volume', 'l', 'litre'],
    ['Volume', 'ml', 'millilitre'],
    ['BloodGlucose', 'mmol/l', 'millimolePerLitre'],
    ['BloodGlucose', 'mg.dL-1', 'milligramPerDecilitre'],
    ['Frequency', '{beats}/min', 'beatPerMinute'],
    ['Frequency', 'min-1', 'beatPerMinute'],
    ['Frequency', '1/min', 'beatPerMinute'],
    ['AngularSpeed', '/min', 'revolutionPerMinute'],
    ['Acceleration', 'm.s-2', 'metrePerSecondSquared'],
    ['ThermalConductivity', 'W/m/K', 'wattPerMetreKelvin'],
    ['Ratio', '{ratio}', 'ratio'],
    ['Volume', 'Ml', undefined],
    ['Volume', '[cup_m]', undefined],
    ['Energy', '[Btu]', undefined],
    ['Area', '[acr_us]', undefined],
    ['Mass', 'KG', undefined],
    ['Mass', 'm', undefined],
    ['Pressure', 'kPa{gauge}', undefined],
    ['Ratio', '', undefined],
    ['Mass', 'constructor', undefined],
    ['Time', 'a_g', undefined],
  ])('in %s, %s is %s', (name, code, unit) => expect(ucum.unitOf(views[name], code)).toBe(unit))
})

test("an application's own unit has no code, but any concentration has glucose's", () => {
  expect(ucum.codeOf(Mass.extend({ hectogram: { factor: 7 } }), 'hectogram')).toBeUndefined()
  expect(ucum.codeOf(views.defineQuantity({ id: 'chocolate', units: { bar: {} } }), 'bar')).toBeUndefined()
  expect(ucum.codeOf(views.defineConcentration('urea', 60.06), 'millimolePerLiter')).toBe('mmol/L')
})

test('CLDR has a code for each unit that Intl knows', () => {
  const unknown = Intl.supportedValuesOf('unit').filter(
    (code) => !KINDS.some(([, kind]) => cldr.unitOf(kind, code)),
  )
  expect(unknown).toEqual([])
})

const { UNITFIELD_REC20 } = process.env

describe.skipIf(!UNITFIELD_REC20)("UN/CEFACT's table", () => {
  /** The table gives up to seven digits, and some of these fewer. */
  const TOLERANCE = 1e-5
  const ROUNDED = { '2X': 1e-4, BPM: 1e-3, RPM: 3e-3 }
  /** The table is ten times out. */
  const ERRORS = ['APZ', 'H49', 'H67']
  /** Its factor is not in SI units: it counts turns, bytes, square kilometres or milligrams. */
  const FACTOR_UNITS = { RPM: 2 * Math.PI, RPS: 2 * Math.PI, P93: 8, P94: 8, P95: 8, MIK: 1e6, CTM: 1e-6 }

  function readTable() {
    const cellsOf = (line) =>
      [...line.matchAll(/(?:^|,)("(?:[^"]|"")*"|[^,]*)/g)].map(([, cell]) => cell.replace(/^"|"$/g, ''))
    const lines = readFileSync(UNITFIELD_REC20, 'utf8').match(/(?:"[^"]*"|[^"\n])+/g)
    return new Map(
      lines
        .map((line) => cellsOf(`_${line.trim()}`))
        .map(([status, code, , , , , factor]) => [code, { isWithdrawn: /[XD]/.test(status), factor }]),
    )
  }

  /** Examples: `1,609 344 x 10³ m`, `10⁻³ kg`, `5/9 x K`, `m` */
  function numberOf(factor) {
    const plain = factor.replace(
      /10([⁻⁰¹²³⁴-⁹]+|-\d)/,
      (_, power) => `e${power.normalize('NFKC').replace('−', '-')}`,
    )
    const [, digits, divisor = 1, power = 0] =
      /^[\s=≈(]*([\d\s,.]*)(?:\/(\d+))?\s*[x×]?\s*(?:e(-?\d+))?/.exec(plain)
    return (Number(digits.replace(/\s/g, '').replace(',', '.') || 1) / divisor) * 10 ** power
  }

  test('has each code, and its factor is ours but for its own errors', () => {
    const table = readTable()
    const wrong = rowsOf(UNECE_CODES).flatMap(({ kind, unit, code, isWritten }) => {
      const { factor, isWithdrawn } = table.get(code) ?? { isWithdrawn: true }
      if (code === '-') return []
      if (isWithdrawn && isWritten) return `${code} ${unit} is withdrawn`
      // It only names the units of data.
      if (!factor) return kind.definition.dimension.data ? [] : `${code} ${unit} has no factor`
      const agrees =
        Math.abs((numberOf(factor) * (FACTOR_UNITS[code] ?? 1)) / sizeOf(kind, unit) - 1) <
        (ROUNDED[code] ?? TOLERANCE)
      return agrees !== ERRORS.includes(code) ? [] : `${code} ${unit}: ${factor} for ${sizeOf(kind, unit)}`
    })
    expect(wrong).toEqual([])
  })
})
