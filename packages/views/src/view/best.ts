import { roundedIn, type Precision } from '../text/precision.js'
import { inEverySystem, inSystem, isUKFallback, narrow } from '../units/choices.js'
import { amountIn } from '../units/convert.js'
import { finite } from '../units/mistake.js'
import { sizeIn, smallest, type Table, type Unit } from '../units/table.js'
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

export function best(
  table: Table,
  quantity: Quantity,
  { units, system, precision }: BestOptions = {},
): string {
  const own = table.unit(quantity.unit)
  // A unit that all systems share needs no counterpart.
  const ownSystem = own.definition.system === 'imperial' ? 'us' : own.definition.system
  const wanted = ownSystem && (system ?? ownSystem)
  const fits = (unit: Unit): boolean => inSystem(unit, wanted)
  const inSeries = (unit: Unit): boolean => !!units || unit.definition.series === own.definition.series
  const candidates = narrow(
    table,
    units ?? table.everyday,
    (unit) => fits(unit) && inSeries(unit),
    fits,
    (unit) => isUKFallback(unit, wanted),
    inEverySystem,
    () => !!units,
  ) ?? [own.id]

  // Zero has no size, and neither has a reading on a scale such as a thermometer's.
  if (
    !finite(quantity.value) ||
    table.units.some(({ definition }) => definition.offset || definition.reciprocal)
  ) {
    const keeps = units ? candidates.some((name) => table.parts(name)[0] === own) : !system || fits(own)
    return keeps ? own.id : candidates[0]!
  }

  const count = (name: string): number => Math.abs(amountIn(table, quantity, table.parts(name)[0]) ?? 0)
  const reachesOne = (name: string): boolean => {
    const parts = table.parts(name)
    const shown = roundedIn(table, quantity, smallest(parts), precision)?.value ?? 0
    return Math.abs(shown) >= sizeIn(parts[0], smallest(parts))
  }
  candidates.sort((a, b) => count(a) - count(b))
  return candidates.find(reachesOne) ?? candidates.pop()!
}
