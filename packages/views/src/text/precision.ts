import { amountIn, isBelowMinimum } from '../units/convert.js'
import {
  decimalScale,
  isShort,
  magnitude,
  round,
  significantDigits,
  type Rounding,
} from '../units/decimal.js'
import { throwExpected } from '../units/throw-expected.js'
import { smallest, type Parts, type UnitTable } from '../units/table.js'
import type { Quantity } from '../units/types.js'

/**
 * How many digits to show. `'matched'` is as many significant digits as were entered. `'everyday'` gives a converted
 * amount three or four, and never rounds away whole digits.
 * @example
 * Length.format({ value: 10, unit: 'millimetre' }, { unit: 'inch', precision: { fraction: 16 } }) // '3/8 in'
 */
export type Precision =
  | {
      readonly decimals: number
      /** @internal The decimals are the most that are shown. */
      readonly trimZeros?: boolean
      /** @internal With no decimals, rounds to a multiple of this. */
      readonly increment?: number
    }
  | { readonly significant: number }
  | { readonly fraction: number }
  | 'matched'
  | 'everyday'

/**
 * A precision and a step for each display unit. They outrank the general ones. A step is in that unit, or in its
 * smallest part.
 * @example
 * const byUnit: ByUnit = { inch: { precision: { fraction: 16 }, step: 0.0625 }, millimetre: { step: 0.5 } }
 */
export type ByUnit<U extends string = string> = {
  readonly [Unit in U | `${U}+${string}`]?: { readonly precision?: Precision; readonly step?: number }
}

interface Digits {
  readonly decimals?: number
  readonly significant?: number
  readonly fraction?: number
  readonly trimZeros?: boolean
  readonly increment?: number
}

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
const FEWEST_EVERYDAY_DIGITS = 3
const MOST_CONVERTED_DIGITS = 4
const MOST_TRIMMED_DIGITS = 5

export const checkPrecision = (precision: Precision | undefined): Precision | undefined => {
  if (precision === undefined || precision === 'matched' || precision === 'everyday') return precision
  const { decimals, significant, fraction } = (precision ?? {}) as Digits
  // Each of the three, as a count that starts at one.
  const count = fraction ?? significant ?? decimals! + 1
  const isValid = Number.isInteger(count) && count > 0 && (fraction || count <= 101)
  return isValid
    ? precision
    : throwExpected("{ decimals }, { significant }, { fraction }, 'matched' or 'everyday'", precision)
}

const digitsFor = ({ value }: Quantity, precision: Precision | undefined, hasOwnZero: unknown): Digits => {
  if (checkPrecision(precision) !== 'matched') return (precision as Digits | undefined) ?? {}
  // The size of a thermometer's reading says nothing of how well it is known.
  if (hasOwnZero && decimalScale(value)) return { decimals: Math.log10(decimalScale(value)) }
  return { significant: isShort(value) ? significantDigits(value) : COMPUTED_DIGITS }
}

/** A thermometer's reading keeps its decimals, as its size says nothing of how well it is known. 37 °C is still 98.6 °F. */
function everydayPlaces(
  entered: number | undefined,
  exact: number,
  hasOwnZero: unknown,
  isAsTyped: boolean,
): number {
  const places =
    Math.max(FEWEST_EVERYDAY_DIGITS, entered === undefined || hasOwnZero ? 0 : significantDigits(entered)) -
    magnitude(exact)
  const wanted = hasOwnZero
    ? Math.max(Math.min(1, places), Math.log10(decimalScale(entered ?? 0) || 1))
    : places
  return Math.max(0, isAsTyped ? wanted : Math.min(wanted, MOST_CONVERTED_DIGITS - magnitude(exact)))
}

/** A model keeps 176 lb as 79.83225712 kg. Nobody types so many digits, with so many of them decimals. */
const isLikeAResult = (value: number): boolean => decimalScale(value) > 1e3 && significantDigits(value) > 8

/** Up to `decimals`, but fewer in a long number. One more shows a half, such as 72.5 °F, or an amount that would be zero. */
function placesUpTo(decimals: number, exact: number, hasOwnZero: unknown): number {
  const isHalf = Math.abs((Math.abs(exact * 10 ** decimals) % 1) - 0.5) < 1e-9
  const isHidden = !hasOwnZero && decimals > 0 && round(exact, decimals) === 0
  return Math.max(
    0,
    Math.min(isHalf || isHidden ? decimals + 1 : decimals, MOST_TRIMMED_DIGITS - magnitude(exact)),
  )
}

/** The amount as it is shown, in the smallest of a display unit's parts, or `null` if the unit cannot express it. */
export const roundedIn = (
  table: UnitTable,
  quantity: Quantity,
  parts: Parts,
  precision?: Precision,
  rounding?: Rounding,
  isComputed?: boolean,
): Rounded | null => {
  const unit = smallest(parts)
  const exact = amountIn(table, quantity, unit)
  if (exact === null) return null
  const hasOwnZero = unit.definition.offset ?? table.unit(quantity.unit).definition.offset
  const isEveryday = precision === 'everyday'
  const isStoredResult = isEveryday && isLikeAResult(quantity.value)
  const typed = !isComputed && !isStoredResult && isShort(quantity.value) ? quantity.value : undefined
  const isAsTyped = typed !== undefined && table.unit(quantity.unit) === unit
  const { decimals, significant, fraction, trimZeros, increment }: Digits = isEveryday
    ? { decimals: everydayPlaces(typed, exact, hasOwnZero, isAsTyped) }
    : digitsFor(quantity, precision, hasOwnZero)
  const digitsAfterMark = (significant ?? (isAsTyped ? TYPED_DIGITS : COMPUTED_DIGITS)) - magnitude(exact)
  // In a mixed unit, lost digits would not look lost: 6 ft, as 70 in, would be 5 ft 10 in.
  const mayLoseWholeDigits = significant && parts.length === 1
  const places = fraction
    ? 0
    : trimZeros
      ? placesUpTo(decimals!, exact, hasOwnZero)
      : (decimals ?? (mayLoseWholeDigits ? digitsAfterMark : Math.max(0, digitsAfterMark)))

  let value = increment
    ? round(exact / increment, 0, rounding) * increment
    : round(exact, places, rounding, fraction)
  // Absolute zero must not round to something that cannot be typed back.
  if (value < exact && isBelowMinimum(table, unit, value)) value = round(exact, places, 'ceil', fraction)
  // Rounding up to a power of ten moves the digits: 9.996 is 10.0, not 10.00.
  return {
    value,
    places: significant ? significant - magnitude(value) : places,
    isPadded: !!precision && !isEveryday && !trimZeros,
    fraction,
  }
}
