import { joinParts, type UnitTable, type Unit } from './table.js'
import type { UnitSystem } from './types.js'

/** A display unit or `'best'`, checked and spelt with the units' own ids. */
export const checkChoice = (table: UnitTable, unit: string): string =>
  unit === 'best' ? unit : joinParts(table.parts(unit))

/** The units on offer, checked. An empty list is as good as none. */
export const checkAllowedUnits = (
  table: UnitTable,
  units: readonly string[] | undefined,
): string[] | undefined => (units?.length ? units.map((name) => checkChoice(table, name)) : undefined)

/** The choice, if it is on offer. With no list, every unit is. */
export const ifAllowed = (
  allowedUnits: readonly string[] | undefined,
  choice: string | undefined,
): string | undefined =>
  !allowedUnits || choice === 'best' || allowedUnits.includes(choice!) ? choice : undefined

export const inSystem = ({ definition: { system } }: Unit, wanted: UnitSystem | undefined): boolean =>
  system === wanted || (system === 'imperial' && (wanted === 'us' || wanted === 'uk'))

export const inEverySystem = (unit: Unit): boolean => !unit.definition.system

/** Where Britain has no unit of its own, as for temperature, it is metric. */
export const isUKFallback = (unit: Unit, system?: UnitSystem): boolean =>
  system === 'uk' && inSystem(unit, 'metric')

/** Those of the display units that pass the first test that any of them passes. */
export const narrow = (
  table: UnitTable,
  units: readonly string[],
  ...tests: ((unit: Unit) => boolean)[]
): string[] | undefined =>
  tests.map((test) => units.filter((name) => test(table.parts(name)[0]))).find((passed) => passed.length > 0)
