import type { ParseContext } from '../text/choose-unit.js'
import type { Refusal } from '../text/errors.js'
import type { Amount } from '../text/reading.js'
import { precisionFor, split, type FormatOptions } from '../text/format.js'
import { localeOf } from '../text/language.js'
import { roundedIn, type Rounded } from '../text/precision.js'
import { readAmount } from '../text/read-amount.js'
import { localDigits, writeDecimal } from '../text/write-number.js'
import type { Parts, UnitTable } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { readIsoDuration } from './iso-duration.js'

/**
 * The display units in which clock text parses back correctly. In plain minutes, `1:30` could be an hour and a half.
 */
const CLOCK_UNIT = /^(hour\+minute|(hour\+)?minute\+second)$/

/** Examples: `1:05`, `-1:05:09.5` */
export function clockDigits(rounded: Rounded, parts: Parts, options: FormatOptions): string {
  const locale = localeOf(options)
  const places = rounded.isPadded && !options.trimZeros ? rounded.places : 0
  const numbers = split(rounded, parts).map(
    (amount, index) =>
      localDigits(index > 0 && amount < 10 ? '0' : '', locale) +
      writeDecimal(amount, index === parts.length - 1 ? places : 0, locale),
  )
  return (rounded.value < 0 ? '-' : '') + numbers.join(':')
}

export function writeDuration(
  table: UnitTable,
  quantity: Quantity,
  options: FormatOptions,
): string | undefined {
  const { unit = '', clock, unitDisplay, rounding } = options
  if (!clock || unitDisplay === 'long' || !CLOCK_UNIT.test(unit)) return
  const parts = table.parts(unit)
  // `1:30.5` is read as minutes and seconds, so only seconds have decimals.
  const precision = unit === 'hour+minute' ? { decimals: 0 } : precisionFor(unit, options)
  const rounded = roundedIn(table, quantity, parts, precision, rounding)
  return rounded ? clockDigits(rounded, parts, options) : undefined
}

export function readDuration(typed: string, setting: ParseContext): Amount | Refusal {
  const quantity = readIsoDuration(setting.table, typed.trim())
  return quantity
    ? { ok: true, quantity, typedUnits: [setting.table.unit(quantity.unit)] }
    : readAmount(typed, setting)
}
