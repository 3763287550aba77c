import { checkAllowedUnits } from '../units/choices.js'
import type { UnitTable } from '../units/table.js'
import type { UnitsByRegion, UnitSystem } from '../units/types.js'
import type { ByUnit, Precision } from './precision.js'

/** The options of `definePurpose`, checked. */
export interface Purpose {
  readonly kindId: string
  readonly units?: readonly string[]
  readonly systemUnits?: { readonly [System in UnitSystem]?: string }
  readonly regions?: UnitsByRegion
  readonly usage?: string
  readonly precision?: Precision
  readonly byUnit?: ByUnit
}

export const purposeOf = (table: UnitTable): Purpose | undefined => table.definition.purpose

/**
 * Merges a view's or widget's `byUnit` over the purpose's. The view's general `precision` and `step` also override the
 * purpose's values for every unit.
 */
export function mergeByUnit(
  purpose: Purpose | undefined,
  own: { readonly byUnit?: ByUnit; readonly precision?: Precision; readonly step?: unknown },
): ByUnit | undefined {
  const defaults = purpose?.byUnit
  if (!defaults || !(own.byUnit || own.precision || own.step)) return own.byUnit ?? defaults
  return Object.fromEntries(
    Object.keys({ ...defaults, ...own.byUnit }).map((unit) => [
      unit,
      {
        precision: own.byUnit?.[unit]?.precision ?? own.precision ?? defaults[unit]?.precision,
        step: own.byUnit?.[unit]?.step ?? (own.step ? undefined : defaults[unit]?.step),
      },
    ]),
  )
}

/**
 * `allowedUnits` is the list for dropdowns: the `units` option, or else the purpose's units. `allowed` restricts the
 * display unit, and comes only from the option. So a preference can select a unit that the purpose does not list.
 */
export function allowedUnitsOf(
  table: UnitTable,
  own: readonly string[] | undefined,
): { allowedUnits?: readonly string[]; allowed?: readonly string[] } {
  const defaults = purposeOf(table)?.units
  const allowed = own === defaults ? undefined : checkAllowedUnits(table, own)
  return { allowedUnits: allowed ?? defaults, allowed }
}
