import type { UnitPreferences } from '../preferences/preferences.js'
import type { LanguageOptions } from '../text/language.js'
import type { ByUnit, Precision } from '../text/precision.js'
import { purposeOf, allowedUnitsOf } from '../text/purpose.js'
import { checkDisplayUnit, ifAllowed } from '../units/choices.js'
import type { UnitTable } from '../units/table.js'
import { throwExpected } from '../units/throw-expected.js'
import type { DisplayUnit, Quantity, UnitSystem } from '../units/types.js'
import { best } from './best.js'

/**
 * How an amount is shown, for views and components alike.
 * @example
 * new Length(180, 'centimetre', { unit: 'foot+inch', precision: { decimals: 0 } })
 */
export interface DisplayOptions<U extends string = string> extends LanguageOptions {
  /** The display unit, or `'best'`. It outranks the preferences. */
  readonly unit?: DisplayUnit<U> | 'best'
  /** The units that may be shown, and that a person can choose from. */
  readonly units?: readonly DisplayUnit<U>[]
  /**
   * How the amount is rounded for display, such as `{ decimals: 1 }`. The value keeps every digit.
   * @default as entered, or up to 6 digits
   */
  readonly precision?: Precision
  /** A `precision`, and in a field a `step`, for each display unit. They outrank the general ones. */
  readonly byUnit?: ByUnit<U>
  /**
   * Shows a `Time` in a mixed unit as `1:05:30`, or a `Pace` as `5:30`.
   * @default on for a `Pace` only
   */
  readonly clock?: boolean
  /**
   * The person's unit preferences.
   * @default the provider's
   */
  readonly preferences?: UnitPreferences
  /** The unit to show under each system, such as `{ metric: 'centimetre', us: 'foot+inch' }`. */
  readonly systemUnits?: { readonly [System in UnitSystem]?: DisplayUnit<U> }
  /** A CLDR usage such as `person-height`. The preferences need `usages: preferredUnit` for it. */
  readonly usage?: string
}

/**
 * Returns the unit that the user picked in one view or field. It returns `undefined` once the preferences' system
 * changes, or, for a purpose, once the preferred unit changes.
 */
export type UnitPick = () => string | undefined

export function checkPreferences(preferences: UnitPreferences | null | undefined): void {
  if (preferences && !preferences.unitFor)
    throwExpected(
      '`preferences` to be a UnitPreferences',
      preferences,
      ". Create one with new UnitPreferences({ system: 'us' })",
    )
}

export const createPick = (table: UnitTable, unit: string, given?: UnitPreferences): UnitPick => {
  const preferences = given?.snapshotSource ?? given
  const choice = checkDisplayUnit(table, unit)
  const changesAtPick = preferences?.changesFor(table)
  return () => (preferences?.changesFor(table) === changesAtPick ? choice : undefined)
}

/** The display unit or `'best'`. `entered` is the unit to fall back on. */
export const chooseDisplayUnit = (
  table: UnitTable,
  options: DisplayOptions,
  quantity: Quantity | null,
  entered?: string,
  pick?: UnitPick,
): string => {
  const { unit, preferences } = options
  if (unit) return checkDisplayUnit(table, unit)
  const { allowedUnits, allowed } = allowedUnitsOf(table, options.units)
  const home = ifAllowed(allowedUnits, entered) ?? allowedUnits?.[0] ?? table.units[0].id
  return (
    ifAllowed(allowed, pick?.()) ??
    preferences?.unitFor(table, home, quantity, options, allowedUnits, allowed) ??
    home
  )
}

/** Resolves `'best'` to a unit. While there is no quantity, the choice is based on `entered`. */
export const resolveUnit = (
  table: UnitTable,
  choice: string,
  options: DisplayOptions,
  quantity: Quantity | null,
  entered?: string,
): string => {
  if (choice !== 'best') return choice
  const { precision, preferences, usage = purposeOf(table)?.usage } = options
  const units = allowedUnitsOf(table, options.units).allowedUnits
  // The usage's unit takes priority: in Britain a person's weight is in stones, but a parcel's is not.
  const ofUsage = usage && quantity && preferences?.unitOfUsage(table, quantity, usage)
  if (ofUsage && ifAllowed(units, ofUsage)) return ofUsage
  const amount = quantity ?? { value: 0, unit: entered ?? table.units[0].id }
  return checkDisplayUnit(table, best(table, amount, { units, precision, system: preferences?.system }))
}

export function requirePreferences(preferences: UnitPreferences | null | undefined): UnitPreferences {
  checkPreferences(preferences)
  return (
    preferences ??
    throwExpected(
      'preferences, given directly or by a provider',
      preferences,
      '. Pass `preferences`, or use UnitProvider or provideUnitPreferences() further up',
    )
  )
}
