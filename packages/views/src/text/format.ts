import { round, type Rounding } from '../units/decimal.js'
import { finite } from '../units/mistake.js'
import { sizeIn, smallest, type Parts, type Table, type Unit } from '../units/table.js'
import type { DisplayUnit, Quantity } from '../units/types.js'
import { labelOf } from './label.js'
import { localeFor } from './locale.js'
import { roundedIn, type Precision, type Rounded } from './precision.js'
import { writeDecimal, writeFraction } from './write-number.js'

/**
 * How to write an amount.
 * @example
 * Length.format({ value: 71, unit: 'inch' }, { unit: 'foot+inch', unitDisplay: 'marks' }) // '5′ 11″'
 */
export interface FormatOptions<U extends string = string> {
  /** The quantity's own unit, if left out. */
  readonly unit?: DisplayUnit<U>
  readonly precision?: Precision
  readonly locale?: string
  /** Drops the zeros that `precision` would add, and a last part that is zero. */
  readonly trimZeros?: boolean
  readonly rounding?: Rounding
  /** Thousands marks. On by default. */
  readonly grouping?: boolean
  /** `'none'` leaves the unit out, unless the text would be misread without it. */
  readonly unitDisplay?: 'short' | 'long' | 'marks' | 'none'
}

/** The size of a rounded amount, shared out over the parts of a display unit. */
export function split({ value, places, fraction }: Rounded, parts: Parts): number[] {
  let rest = Math.abs(value)
  if (parts.length === 1) return [rest]
  return parts.map((part) => {
    const size = sizeIn(part, smallest(parts))
    if (size === 1) return round(rest, Math.max(0, places), 'nearest', fraction)
    const whole = Math.round((rest - (rest % size)) / size)
    rest %= size
    return whole
  })
}

/** Signs that are written against their number. */
const TIGHT_SIGNS = ['°', '′', '″', '%', '']

/** The count that a name agrees with. English says "1/2 inch" but "1.0 inches". */
function grammaticalCount(amount: number, places: number, isFraction: boolean): number {
  if (isFraction && amount > 0 && amount < 1) return 1
  return amount === 1 && places > 0 ? 1.5 : amount
}

/** Writes one part. Only the last is `rounded`: the others are whole. */
function writePart(
  table: Table,
  unit: Unit,
  amount: number,
  options: FormatOptions,
  rounded?: Rounded,
): string {
  const { unitDisplay, trimZeros, grouping = true } = options
  const locale = localeFor(options.locale)
  const places = rounded?.isPadded && !trimZeros ? rounded.places : 0
  const fraction = rounded?.fraction
  const number = fraction
    ? writeFraction(amount, fraction, locale)
    : writeDecimal(amount, places, locale, grouping)
  if (unitDisplay === 'none') return number
  const mark = unitDisplay === 'marks' && unit.definition.mark
  const label =
    mark || labelOf(table, unit, locale, grammaticalCount(amount, places, !!fraction), unitDisplay === 'long')
  return TIGHT_SIGNS.includes(label) ? number + label : `${number} ${label}`
}

/** Leading parts that are zero are left out, and with `trimZeros` so are later ones. */
function writeParts(table: Table, parts: Parts, rounded: Rounded, options: FormatOptions): string {
  const withUnits = options.unitDisplay === 'none' ? { ...options, unitDisplay: undefined } : options
  const written: string[] = []
  split(rounded, parts).forEach((amount, index) => {
    const isLast = index === parts.length - 1
    const isLeftOut = amount === 0 && (written.length > 0 ? options.trimZeros : !isLast)
    if (!isLeftOut)
      written.push(writePart(table, parts[index]!, amount, withUnits, isLast ? rounded : undefined))
  })
  return written.join(' ')
}

export function format(table: Table, quantity: Quantity | null, options: FormatOptions = {}): string {
  if (quantity === null) return ''
  finite(quantity.value)
  const parts = table.parts(options.unit ?? quantity.unit)
  const rounded = roundedIn(table, quantity, smallest(parts), options.precision, options.rounding)
  // 0 mpg is no number of litres per 100 km, so it stays in its own unit.
  if (!rounded) return format(table, quantity, { ...options, unit: quantity.unit, unitDisplay: 'short' })
  const text =
    parts.length === 1
      ? writePart(table, parts[0], Math.abs(rounded.value), options, rounded)
      : writeParts(table, parts, rounded, options)
  return rounded.value < 0 ? '-' + text : text
}

/** Text to edit has no group marks: deleting a digit from 1,500 would make it 1.5. */
export const editableText = (
  table: Table,
  quantity: Quantity | null,
  unit: string,
  precision?: Precision,
  locale?: string,
): string => format(table, quantity, { unit, precision, locale, grouping: false, unitDisplay: 'none' })
