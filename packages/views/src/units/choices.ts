import { joinParts, type UnitTable, type Unit } from './table.js'
import type { UnitSystem } from './types.js'

/** Validates a display unit or `'best'`, and returns it with canonical unit ids (`meter` becomes `metre`). */
export const checkDisplayUnit = (table: UnitTable, unit: string): string =>
  unit === 'best' ? unit : joinParts(table.parts(unit))

/** Validates the `units` option. An empty list is treated as no list. */
export const checkAllowedUnits = (
  table: UnitTable,
  units: readonly string[] | undefined,
): string[] | undefined => (units?.length ? units.map((name) => checkDisplayUnit(table, name)) : undefined)

/** Returns `choice` if `allowedUnits` includes it. Without a list, every unit is allowed. `'best'` always is. */
export const ifAllowed = (
  allowedUnits: readonly string[] | undefined,
  choice: string | undefined,
): string | undefined =>
  !allowedUnits || choice === 'best' || allowedUnits.includes(choice!) ? choice : undefined

export const inSystem = ({ definition: { system } }: Unit, wanted: UnitSystem | undefined): boolean =>
  system === wanted || (system === 'imperial' && (wanted === 'us' || wanted === 'uk'))

export const inEverySystem = (unit: Unit): boolean => !unit.definition.system

/** The `uk` system falls back to metric units for kinds that have no UK unit, such as temperature. */
export const isUKFallback = (unit: Unit, system?: UnitSystem): boolean =>
  system === 'uk' && inSystem(unit, 'metric')

/** Filters `units` by each test in turn, and returns the first result that is not empty. */
export const filterByFirstMatch = (
  table: UnitTable,
  units: readonly string[],
  ...tests: ((unit: Unit) => boolean)[]
): string[] | undefined =>
  tests.map((test) => units.filter((name) => test(table.parts(name)[0]))).find((passed) => passed.length > 0)
