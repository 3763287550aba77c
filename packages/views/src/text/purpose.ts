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

/** The purpose's `byUnit` under a view's or a widget's own. Their `precision` and `step` outrank the purpose's for every unit. */
export function byUnitOver(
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
 * The units that a view or a widget offers, and those that it may show. A purpose's list is only what dropdowns offer, so
 * a unit that is named for the purpose is shown even if it is not listed.
 */
export function allowedUnitsOf(
  table: UnitTable,
  own: readonly string[] | undefined,
): { allowedUnits?: readonly string[]; allowed?: readonly string[] } {
  const defaults = purposeOf(table)?.units
  const allowed = own === defaults ? undefined : checkAllowedUnits(table, own)
  return { allowedUnits: allowed ?? defaults, allowed }
}
