import { amountIn, isBelowMinimum } from '../units/convert.js'
import { isShort, magnitude, round, significantDigits, type Rounding } from '../units/decimal.js'
import { mistake } from '../units/mistake.js'
import type { Table, Unit } from '../units/table.js'
import type { Quantity } from '../units/types.js'

/**
 * How many digits to show. `'matched'` is as many significant digits as were entered.
 * @example
 * Length.format({ value: 10, unit: 'millimetre' }, { unit: 'inch', precision: { fraction: 16 } }) // '3/8 in'
 */
export type Precision =
  { readonly decimals: number } | { readonly significant: number } | { readonly fraction: number } | 'matched'

type Digits = { readonly decimals?: number; readonly significant?: number; readonly fraction?: number }

export interface Rounded {
  readonly value: number
  /** The decimal places that it was rounded to. */
  readonly places: number
  /** Whether those places are shown even as zeros. */
  readonly isPadded?: boolean
  readonly fraction?: number
}

/** The digits of a computed number that are worth showing, and the most that a typed one can have. */
const COMPUTED_DIGITS = 6
const TYPED_DIGITS = 15

const isWholeWithin = (count: number | undefined, least: number, most: number): boolean =>
  Number.isInteger(count) && count! >= least && count! <= most

export function checkPrecision(precision: Precision | undefined): Precision | undefined {
  if (precision === undefined || precision === 'matched') return precision
  const { decimals, significant, fraction } = (precision ?? {}) as Digits
  const isValid =
    isWholeWithin(fraction, 1, Infinity) ||
    isWholeWithin(significant, 1, 101) ||
    isWholeWithin(decimals, 0, 100)
  return isValid ? precision : mistake("{ decimals }, { significant }, { fraction } or 'matched'", precision)
}

function digitsFor({ value }: Quantity, precision: Precision | undefined): Digits {
  if (checkPrecision(precision) !== 'matched') return (precision as Digits | undefined) ?? {}
  return { significant: isShort(value) ? significantDigits(value) : COMPUTED_DIGITS }
}

/** The amount in a unit as it is shown, or `null` if the unit cannot express it. */
export function roundedIn(
  table: Table,
  quantity: Quantity,
  unit: Unit,
  precision?: Precision,
  rounding?: Rounding,
): Rounded | null {
  const exact = amountIn(table, quantity, unit)
  if (exact === null) return null
  const { decimals, significant, fraction } = digitsFor(quantity, precision)
  const isAsTyped = table.unit(quantity.unit) === unit && isShort(quantity.value)
  const digitsAfterMark = (significant ?? (isAsTyped ? TYPED_DIGITS : COMPUTED_DIGITS)) - magnitude(exact)
  // Only a precision that asks for it rounds away whole digits.
  const places = fraction ? 0 : (decimals ?? (significant ? digitsAfterMark : Math.max(0, digitsAfterMark)))

  let value = round(exact, places, rounding, fraction)
  // Absolute zero must not round to something that cannot be typed back.
  if (value < exact && isBelowMinimum(table, unit, value)) value = round(exact, places, 'ceil', fraction)
  // Rounding up to a power of ten moves the digits: 9.996 is 10.0, not 10.00.
  return {
    value,
    places: significant ? significant - magnitude(value) : places,
    isPadded: !!precision,
    fraction,
  }
}
