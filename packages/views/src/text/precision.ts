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
      /** @internal Treats `decimals` as a maximum, and adds no trailing zeros. */
      readonly trimZeros?: boolean
      /** @internal With no decimals, rounds to a multiple of this. */
      readonly increment?: number
    }
  | { readonly significant: number }
  | { readonly fraction: number }
  | 'matched'
  | 'everyday'

/**
 * A precision and a step for each display unit, overriding the general `precision` and `step`. A step is measured in
 * that unit, or in the smallest part of a mixed unit.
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
  /** Whether to pad with trailing zeros up to `places`. */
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
  // `decimals` may be 0, so add 1 to validate all three options as a positive integer.
  const count = fraction ?? significant ?? decimals! + 1
  const isValid = Number.isInteger(count) && count > 0 && (fraction || count <= 101)
  return isValid
    ? precision
    : throwExpected("{ decimals }, { significant }, { fraction }, 'matched' or 'everyday'", precision)
}

const digitsFor = ({ value }: Quantity, precision: Precision | undefined, hasOffset: unknown): Digits => {
  if (checkPrecision(precision) !== 'matched') return (precision as Digits | undefined) ?? {}
  // Significant digits mean nothing on a scale with an offset, such as °C, so match the decimals.
  if (hasOffset && decimalScale(value)) return { decimals: Math.log10(decimalScale(value)) }
  return { significant: isShort(value) ? significantDigits(value) : COMPUTED_DIGITS }
}

/** The decimal places for `'everyday'`. A temperature keeps its typed decimals, and may gain one: 37 °C is 98.6 °F. */
function everydayPlaces(
  entered: number | undefined,
  exact: number,
  hasOffset: unknown,
  isAsTyped: boolean,
): number {
  const places =
    Math.max(FEWEST_EVERYDAY_DIGITS, entered === undefined || hasOffset ? 0 : significantDigits(entered)) -
    magnitude(exact)
  const wanted = hasOffset
    ? Math.max(Math.min(1, places), Math.log10(decimalScale(entered ?? 0) || 1))
    : places
  return Math.max(0, isAsTyped ? wanted : Math.min(wanted, MOST_CONVERTED_DIGITS - magnitude(exact)))
}

/** Whether a stored value looks converted and not typed, as 79.83225712 kg (176 lb) does. */
const looksComputed = (value: number): boolean => decimalScale(value) > 1e3 && significantDigits(value) > 8

/**
 * At most `decimals` places, and fewer in a long number. Adds one place to show an exact half (72.5 °F), or an amount
 * that would round to zero.
 */
function placesUpTo(decimals: number, exact: number, hasOffset: unknown): number {
  const isHalf = Math.abs((Math.abs(exact * 10 ** decimals) % 1) - 0.5) < 1e-9
  const isHidden = !hasOffset && decimals > 0 && round(exact, decimals) === 0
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
  const hasOffset = unit.definition.offset ?? table.unit(quantity.unit).definition.offset
  const isEveryday = precision === 'everyday'
  const isStoredResult = isEveryday && looksComputed(quantity.value)
  const typed = !isComputed && !isStoredResult && isShort(quantity.value) ? quantity.value : undefined
  const isAsTyped = typed !== undefined && table.unit(quantity.unit) === unit
  const { decimals, significant, fraction, trimZeros, increment }: Digits = isEveryday
    ? { decimals: everydayPlaces(typed, exact, hasOffset, isAsTyped) }
    : digitsFor(quantity, precision, hasOffset)
  const digitsAfterMark = (significant ?? (isAsTyped ? TYPED_DIGITS : COMPUTED_DIGITS)) - magnitude(exact)
  // In a mixed unit, rounding whole digits would mislead: 6 ft (72 in) rounded to 70 in would show as 5 ft 10 in.
  const mayLoseWholeDigits = significant && parts.length === 1
  const places = fraction
    ? 0
    : trimZeros
      ? placesUpTo(decimals!, exact, hasOffset)
      : (decimals ?? (mayLoseWholeDigits ? digitsAfterMark : Math.max(0, digitsAfterMark)))

  let value = increment
    ? round(exact / increment, 0, rounding) * increment
    : round(exact, places, rounding, fraction)
  // Do not round below the kind's minimum, such as absolute zero, as the parser would refuse that text.
  if (value < exact && isBelowMinimum(table, unit, value)) value = round(exact, places, 'ceil', fraction)
  // Rounding up to a power of ten moves the digits: 9.996 is 10.0, not 10.00.
  return {
    value,
    places: significant ? significant - magnitude(value) : places,
    isPadded: !!precision && !isEveryday && !trimZeros,
    fraction,
  }
}
