import { roundedIn, type Precision } from '../text/precision.js'
import { inEverySystem, inSystem, isUKFallback, filterByFirstMatch } from '../units/choices.js'
import { amountIn } from '../units/convert.js'
import { everydayCounterpart } from '../units/counterpart.js'
import { finite } from '../units/throw-expected.js'
import { isReciprocal, sizeIn, smallest, type UnitTable, type Unit } from '../units/table.js'
import type { DisplayUnit, Quantity, UnitSystem } from '../units/types.js'

/**
 * What the best unit is chosen from.
 * @example
 * Length.best({ value: 1500, unit: 'metre' }, { system: 'us' }) // 'foot'
 */
export interface BestOptions<U extends string = string> {
  /** The kind's everyday units, if left out. */
  readonly units?: readonly DisplayUnit<U>[]
  /** The quantity's own system, if left out. */
  readonly system?: UnitSystem
  /** The precision it will be shown in: at one decimal, 999.96 m is 1 km. */
  readonly precision?: Precision
}

/** The allowed units in `system`. If there are none, falls back to metric (for `uk`), then shared units, then all. */
const allowedInSystem = (
  table: UnitTable,
  allowedUnits: readonly string[],
  system: UnitSystem | undefined,
): string[] =>
  filterByFirstMatch(
    table,
    allowedUnits,
    (unit) => inSystem(unit, system),
    (unit) => isUKFallback(unit, system),
    inEverySystem,
    () => true,
  )!

/** The everyday units with the same series and system as `unit`, plus `unit` itself if it is outside their range. */
function familyOf(table: UnitTable, unit: Unit, system: UnitSystem | undefined): string[] {
  const ownSystem = inSystem(unit, system) ? system : systemOf(unit)
  const series = table.everyday
    .map(table.unit)
    .filter(
      ({ definition }) =>
        definition.series === unit.definition.series ||
        (definition.joinsMainSeries && !unit.definition.series),
    )
  const family = series.filter((other) => inSystem(other, ownSystem))
  // In the `uk` system, the series continues with larger metric units: pounds, then tonnes.
  const isLargerInBritain = (other: Unit): boolean =>
    other.definition.inBritain === other.id && family.every((member) => sizeIn(other, member) > 1)
  if (ownSystem === 'uk') family.push(...series.filter(isLargerInBritain))
  const sizes = family.map((other) => sizeIn(other, unit))
  const isOutside = sizes.every((size) => size > 1) || sizes.every((size) => size < 1)
  // If `unit` equals an everyday unit in size, list `unit` first, so that it wins the tie.
  return [...(isOutside || sizes.includes(1) ? [unit] : []), ...family].map(({ id }) => id)
}

const systemOf = ({ definition: { system } }: Unit): UnitSystem | undefined =>
  system === 'imperial' ? 'us' : system

export const best = (
  table: UnitTable,
  quantity: Quantity,
  { units, system, precision }: BestOptions = {},
): string => {
  const own = table.unit(quantity.unit)
  // A unit that all systems share needs no counterpart.
  const wanted = systemOf(own) && (system ?? systemOf(own))
  const inWanted = system ? table.unit(everydayCounterpart(table, own, system)) : own
  const allowedUnits = units?.length ? allowedInSystem(table, units, wanted) : undefined

  // Magnitude cannot choose a unit for zero, or for a kind with offset or reciprocal units, such as temperature.
  const hasSize =
    finite(quantity.value) !== 0 && !table.units.some((unit) => unit.definition.offset || isReciprocal(unit))
  if (!hasSize) {
    if (!allowedUnits) return inWanted.id
    return allowedUnits.some((name) => table.parts(name)[0] === own) ? own.id : allowedUnits[0]!
  }

  const candidates = allowedUnits ?? familyOf(table, inWanted, wanted)
  const countIn = (name: string): number => Math.abs(amountIn(table, quantity, table.parts(name)[0]) ?? 0)
  const reachesOne = (name: string): boolean => {
    const parts = table.parts(name)
    const shown = roundedIn(table, quantity, parts, precision)?.value ?? 0
    return Math.abs(shown) >= sizeIn(parts[0], smallest(parts))
  }
  const largestFirst = candidates.sort((a, b) => countIn(a) - countIn(b))
  return largestFirst.find(reachesOne) ?? largestFirst.at(-1)!
}
