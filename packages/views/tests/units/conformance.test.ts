import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { KIND_IDS, unitId, usageId } from '../../scripts/cldr-ids.js'
import { preferredUnit, splitIntoParts } from '../../src/index.js'
import { KINDS, q } from '../helpers.js'

const folder = process.env.UNITFIELD_CONFORMANCE
if (!folder)
  console.warn('CLDR conformance was skipped: set UNITFIELD_CONFORMANCE to the folder of its test data.')

/** Rows whose exact factor differs from ours, with the reason. All of them agree to CLDR's seven digits. */
const DIFFERENCES = {
  electronvolt: 'CLDR rounds the 2019 SI value to seven digits',
  'ounce-troy': 'CLDR rounds 31.1034768 g to seven digits',
}

/** CLDR's base units that are coherent SI units under another name, or a multiple of ours. */
const BASES = {
  'cubic-meter-per-meter': ['litrePerKilometre', 1e6],
  'meter-per-cubic-meter': ['kilometrePerLitre', 1e-6],
}

const rows = (file) =>
  readFileSync(join(folder, file), 'utf8')
    .split('\n')
    .filter((line) => line.trim() && !line.startsWith('#'))
    .map((line) => line.split(';').map((cell) => cell.trim()))

const kindOf = (quantity) => KINDS.find(([, kind]) => kind.definition.id === KIND_IDS[quantity])?.[1]

/** Our unit for a CLDR base unit, and how many of it that is. */
function base(kind, cldrId) {
  if (kind.units.includes(unitId(cldrId))) return [unitId(cldrId), 1]
  return (
    BASES[cldrId] ?? [
      kind.units.find((id) => ['factor', 'per'].every((key) => !(key in kind.definition.units[id]))),
      1,
    ]
  )
}

describe.skipIf(!folder)('Unicode CLDR', () => {
  test('conversions', () => {
    const all = rows('unitsTest.txt')
    const ours = all.filter(([quantity, from]) => kindOf(quantity)?.units.includes(unitId(from)))
    const differing = ours.filter(([quantity, from, to, formula, result]) => {
      const [unit, size] = base(kindOf(quantity), to)
      const actual = kindOf(quantity).convert(1000, unitId(from), unit) / size
      const number = (text) =>
        text
          .replaceAll(',', '')
          .split('/')
          .reduce((a, b) => a / b) * 1
      const digits = Math.min(7, result.replace(/E.*|\D/g, '').replace(/^0+/, '').length)
      expect(Math.abs(actual / number(result) - 1), from).toBeLessThan(5 * 10 ** -Math.max(6, digits))
      const [slope, intercept = '0'] = formula.split(/ \* x(?: \+ )?/).filter(Boolean)
      return Math.abs(actual / (1000 * number(slope) + number(intercept)) - 1) > 1e-15
    })
    console.log(
      `CLDR conversions: ${ours.length} of ${all.length} rows covered, ${differing.length} listed as different`,
    )
    expect(differing.map(([, from]) => from)).toEqual(Object.keys(DIFFERENCES))
    expect(ours.length).toBeGreaterThanOrEqual(150)
  })

  test('preferences', () => {
    const all = rows('unitPreferencesTest.txt')
    const ours = all.filter(([quantity]) => kindOf(quantity))
    console.log(`CLDR preferences: ${ours.length} of ${all.length} rows covered`)
    expect(new Set(all.filter((row) => !ours.includes(row)).map(([quantity]) => quantity))).toEqual(
      new Set(['concentration']),
    )
    for (const row of ours) {
      const [quantity, usage, region, , input, inputUnit, ...output] = row
      const kind = kindOf(quantity)
      const [unit, size] = base(kind, inputUnit)
      const amount = q(Number(input) * size, unit)
      const chosen = preferredUnit(kind, amount, { locale: `und-${region}`, usage: usageId(quantity, usage) })
      expect(chosen, row.join()).toBe(
        output
          .filter((cell) => /^[a-z]/.test(cell))
          .map(unitId)
          .join('+'),
      )
      const parts = splitIntoParts(kind, amount, chosen, { significant: 12 })
      expect(parts.at(-1).value, row.join()).toBeCloseTo(Number(output.at(-2)), 6)
      if (parts[1]) expect(parts[0].value, row.join()).toBe(Number(output[0]))
    }
  })
})
