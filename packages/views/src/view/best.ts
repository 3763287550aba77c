import { roundedIn, type Precision } from '../text/precision.js'
import { inEverySystem, inSystem, isUKFallback, narrow } from '../units/choices.js'
import { amountIn } from '../units/convert.js'
import { finite } from '../units/mistake.js'
import { isReciprocal, sizeIn, smallest, type Table, type Unit } from '../units/table.js'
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

/** The units to choose from: those of the wanted system and series, or else the next best thing. */
const candidatesFor = (
  table: Table,
  own: Unit,
  system: UnitSystem | undefined,
  offered?: readonly string[],
): string[] => {
  const fits = (unit: Unit): boolean => inSystem(unit, system)
  const inSeries = (unit: Unit): boolean => !!offered || unit.definition.series === own.definition.series
  const found = narrow(
    table,
    offered ?? table.everyday,
    (unit) => fits(unit) && inSeries(unit),
    fits,
    (unit) => isUKFallback(unit, system),
    inEverySystem,
    () => !!offered,
  )
  return found ?? [own.id]
}

export const best = (
  table: Table,
  quantity: Quantity,
  { units, system, precision }: BestOptions = {},
): string => {
  const own = table.unit(quantity.unit)
  const ownSystem = own.definition.system === 'imperial' ? 'us' : own.definition.system
  // A unit that all systems share needs no counterpart.
  const wanted = ownSystem && (system ?? ownSystem)
  const candidates = candidatesFor(table, own, wanted, units)

  // Zero has no size, and neither has a reading on a scale such as a thermometer's.
  const hasSize =
    finite(quantity.value) !== 0 && !table.units.some((unit) => unit.definition.offset || isReciprocal(unit))
  if (!hasSize) {
    const canStay = units
      ? candidates.some((name) => table.parts(name)[0] === own)
      : !system || inSystem(own, wanted)
    return canStay ? own.id : candidates[0]!
  }

  const countIn = (name: string): number => Math.abs(amountIn(table, quantity, table.parts(name)[0]) ?? 0)
  const reachesOne = (name: string): boolean => {
    const parts = table.parts(name)
    const shown = roundedIn(table, quantity, parts, precision)?.value ?? 0
    return Math.abs(shown) >= sizeIn(parts[0], smallest(parts))
  }
  const largestFirst = candidates.sort((a, b) => countIn(a) - countIn(b))
  return largestFirst.find(reachesOne) ?? largestFirst.at(-1)!
}
