import { divide, multiply, toNumber, toRatio, type Ratio } from '../../units/ratio.js'
import type { UnitDefinition } from '../../units/types.js'
import { fail } from '../errors.js'
import { checkFinite, snapToDecimal } from './numbers.js'

/** Exponents by base dimension. An application's own bases may have any name. */
export type DimensionMap = ReadonlyMap<string, number>

export interface MathUnit {
  readonly symbol: string
  /** SI units in one of this unit. */
  readonly scale: Ratio
  readonly dimension: DimensionMap
  /** Set only on a temperature scale such as °C: how far its zero is above absolute zero. */
  readonly offset?: number
  /** Set on a temperature difference, such as Δ°C. */
  readonly isDifference?: boolean
  /** What a pressure is measured from, if known: `vacuum` for `psia`, and `air` for a difference of gauge pressures. */
  readonly pressureFrom?: 'vacuum' | 'air'
  /** On a counted unit such as the `100 km` of `L/100 km`: the unit that it counts. */
  readonly single?: MathUnit
  readonly system?: UnitDefinition['system']
}

type Term = readonly [unit: MathUnit, power: number]

/** A product of powers of units. A pure number has none. */
export type CompoundUnit = readonly Term[]

const MAX_TOTAL_POWER = 64

/** The sum of the absolute powers. It measures the cost of arithmetic, as the exact scale grows with the powers. */
export const totalPower = (unit: CompoundUnit): number =>
  unit.reduce((sum, [, power]) => sum + Math.abs(power), 0)

export function dimensionOf(unit: CompoundUnit): DimensionMap {
  if (unit.length === 1 && unit[0]![1] === 1) return unit[0]![0].dimension
  const dimension = new Map<string, number>()
  for (const [part, power] of unit) {
    for (const [base, exponent] of part.dimension)
      dimension.set(base, (dimension.get(base) ?? 0) + exponent * power)
  }
  return new Map([...dimension].filter(([, exponent]) => Math.abs(exponent) > 1e-9))
}

export const sameDimension = (a: DimensionMap, b: DimensionMap): boolean =>
  a.size === b.size && [...a].every(([base, exponent]) => Math.abs(exponent - (b.get(base) ?? 0)) < 1e-9)

function scalePower([top, bottom]: Ratio, power: number): Ratio {
  if (!Number.isInteger(power))
    return toRatio(checkFinite(snapToDecimal(toNumber([top, bottom]) ** power)) || checkFinite(Infinity))
  const size = BigInt(Math.abs(power))
  return power < 0 ? [bottom ** size, top ** size] : [top ** size, bottom ** size]
}

export const scaleOf = (unit: CompoundUnit): Ratio =>
  unit.reduce<Ratio>((scale, [part, power]) => multiply(scale, scalePower(part.scale, power)), [1n, 1n])

/** `count` of a unit, as a unit. Example: `100 km` */
export const withCount = (single: MathUnit, count: number | string): MathUnit => ({
  ...single,
  symbol: `${count} ${single.symbol}`,
  scale: multiply(toRatio(count), single.scale),
  single,
})

export const withoutCounts = (unit: CompoundUnit): CompoundUnit =>
  unit.map(([part, power]) => [part.single ?? part, power])

/** The least widespread system among the unit's terms: `kWh/mi` counts as US and not metric. */
export const systemOf = (unit: CompoundUnit): MathUnit['system'] =>
  (['us', 'uk', 'imperial', 'metric'] as const).find((system) =>
    unit.some(([part]) => part.system === system),
  )

export const ratioBetween = (from: CompoundUnit, to: CompoundUnit): Ratio =>
  divide(scaleOf(from), scaleOf(to))

export const sameScale = (a: Ratio, b: Ratio): boolean => a[0] * b[1] === b[0] * a[1]

function checkPowers(terms: CompoundUnit): CompoundUnit {
  const unit = terms.filter(([, power]) => Math.abs(power) > 1e-9)
  return totalPower(unit) <= MAX_TOTAL_POWER ? unit : fail('domain', 'This unit has too high a power.')
}

export const raise = (unit: CompoundUnit, exponent: number): CompoundUnit =>
  checkPowers(unit.map(([part, power]) => [part, snapToDecimal(power * exponent)]))

/**
 * Merges terms of the same unit by adding their powers. With `byDimension`, it merges terms of the same dimension into
 * the first.
 */
export function combine(terms: CompoundUnit, byDimension: boolean): CompoundUnit {
  const gathered: [MathUnit, number][] = []
  for (const [part, power] of terms) {
    const existing = gathered.find(
      ([other]) =>
        (byDimension || other.symbol === part.symbol) &&
        sameDimension(other.dimension, part.dimension) &&
        (byDimension || sameScale(other.scale, part.scale)),
    )
    if (existing) existing[1] += power
    else gathered.push([part, power])
  }
  return checkPowers(gathered)
}

export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹'

/** Examples: `km/h`, `m²`, `fl oz` */
const IS_COMPOUND = /[/·^²³ ]/

function writeTerm([{ symbol }, power]: Term): string {
  if (power === 1) return symbol
  const base = IS_COMPOUND.test(symbol) ? `(${symbol})` : symbol
  const raised = `${power}`.replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]!).replace('-', '⁻')
  return base + (Number.isInteger(power) ? raised : `^${power}`)
}

/** Formats a unit as text that the parser accepts. Example: `kg·m²/s²` */
export function writeUnit(unit: CompoundUnit): string {
  const write = (terms: CompoundUnit): string =>
    terms
      .map((term) =>
        unit.length > 1 && term[1] === 1 && /[/·]/.test(term[0].symbol)
          ? `(${term[0].symbol})`
          : writeTerm(term),
      )
      .join('·')
  const above = unit.filter(([, power]) => power > 0)
  const below = raise(
    unit.filter(([, power]) => power < 0),
    -1,
  )
  if (above.length === 0 || below.length === 0) return write(unit)
  return `${write(above)}/${below.length > 1 ? `(${write(below)})` : write(below)}`
}
