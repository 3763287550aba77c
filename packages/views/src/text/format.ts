import { round, type Rounding } from '../units/decimal.js'
import { finite } from '../units/throw-expected.js'
import { sizeIn, smallest, type Parts, type UnitTable } from '../units/table.js'
import type { DisplayUnit, Quantity } from '../units/types.js'
import { labelOf, withLabel } from './label.js'
import { localeOf, type LanguageOptions } from './language.js'
import { roundedIn, type ByUnit, type Precision, type Rounded } from './precision.js'
import { purposeOf } from './purpose.js'
import { writeDecimal, writeFraction } from './write-number.js'

/**
 * How to write an amount.
 * @example
 * Length.format({ value: 71, unit: 'inch' }, { unit: 'foot+inch', unitDisplay: 'marks' }) // '5′ 11″'
 */
export interface FormatOptions<U extends string = string> extends LanguageOptions {
  /** The quantity's own unit, if left out. */
  readonly unit?: DisplayUnit<U>
  readonly precision?: Precision
  readonly byUnit?: ByUnit<U>
  /**
   * Writes a `Time` in a mixed unit of hours, minutes and seconds as `1:05:30`. A `Pace` is written as a clock unless
   * this is `false`.
   */
  readonly clock?: boolean
  /**
   * Drops the zeros that `precision` would add, and a last part that is zero.
   * @default false
   */
  readonly trimZeros?: boolean
  /**
   * The direction in which the amount is rounded to its `precision`.
   * @default 'nearest'
   */
  readonly rounding?: Rounding
  /** @internal The amount was computed, so there are no typed digits to preserve. */
  readonly isComputed?: boolean
  /** @internal A CLDR usage. With `preferences`, it sets the number of digits for the `'everyday'` precision. */
  readonly usage?: string
  /** @internal */
  readonly preferences?: {
    readonly regionOfSystem?: string
    precisionOfUsage(table: UnitTable, quantity: Quantity, unit: string, usage: string): Precision | undefined
  }
  /**
   * Whether thousands are separated, as in `1,500`.
   * @default true
   */
  readonly grouping?: boolean
  /**
   * How the unit is written. `'none'` leaves it out, unless the text would be misread without it.
   * @default 'short'
   */
  readonly unitDisplay?: 'short' | 'long' | 'marks' | 'none'
}

/** Splits the absolute value of a rounded amount over the parts of a display unit: 71 in gives `[5, 11]`. */
export const split = ({ value, places, fraction }: Rounded, parts: Parts): number[] => {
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

/** The count that selects the plural form of a unit's name. English says "1/2 inch" but "1.0 inches". */
const grammaticalCount = (amount: number, places: number, fraction?: number | false): number => {
  if (fraction && amount > 0 && amount < 1) return 1
  return Number.isInteger(amount) && places > 0 ? amount + 0.5 : amount
}

export const precisionFor = (
  unit: string,
  options: Pick<FormatOptions, 'byUnit' | 'precision'>,
): Precision | undefined => options.byUnit?.[unit]?.precision ?? options.precision

/** A usage's precision applies only to converted amounts. An amount in its own unit keeps the typed digits. */
function precisionOf(
  table: UnitTable,
  quantity: Quantity,
  unit: string,
  options: FormatOptions,
): Precision | undefined {
  const precision = precisionFor(unit, options)
  if (precision !== 'everyday') return precision
  const usage = options.usage ?? purposeOf(table)?.usage
  if (!usage || table.unit(quantity.unit) === smallest(table.parts(unit))) return precision
  return options.preferences?.precisionOfUsage(table, quantity, unit, usage) ?? precision
}

export const format = (table: UnitTable, quantity: Quantity | null, options: FormatOptions = {}): string => {
  if (quantity === null) return ''
  finite(quantity.value)
  const clock = (table.definition.writeClock as typeof format | undefined)?.(table, quantity, options)
  if (clock) return clock
  const { unitDisplay, trimZeros, grouping = true } = options
  const unit = options.unit ?? quantity.unit
  const parts = table.parts(unit)
  const rounded = roundedIn(
    table,
    quantity,
    parts,
    precisionOf(table, quantity, unit, options),
    options.rounding,
    options.isComputed,
  )
  // The display unit cannot express the amount (0 mpg in L/100 km), so show it in its own unit.
  if (!rounded) return format(table, quantity, { ...options, unit: quantity.unit, unitDisplay: 'short' })

  const locale = localeOf(options)
  const isLong = unitDisplay === 'long'
  let text = ''
  const amounts = split(rounded, parts)
  for (let index = 0; index < parts.length; index++) {
    const amount = amounts[index]!
    const part = parts[index]!
    const isLast = index === parts.length - 1
    // Leading parts that are zero are left out, and with `trimZeros` so are later ones.
    if (amount === 0 && (text ? trimZeros : !isLast)) continue
    const places = isLast && rounded.isPadded && !trimZeros ? rounded.places : 0
    const fraction = isLast && rounded.fraction
    const digits = fraction
      ? writeFraction(amount, fraction, locale)
      : writeDecimal(amount, places, locale, grouping)
    const number = rounded.value < 0 && !text ? '-' + digits : digits
    const count = grammaticalCount(amount, places, fraction)
    if (text) text += ' '
    if (unitDisplay === 'none' && parts.length === 1) text += number
    else if (unitDisplay === 'marks' && part.definition.mark)
      text += withLabel(number, part.definition.mark, locale)
    else
      text +=
        locale.write?.(table, part, number, count, isLong) ??
        withLabel(number, labelOf(table, part, locale, count, isLong), locale)
  }
  return text
}

/** Text to edit has no group marks: deleting a digit from 1,500 would make it 1.5. */
export const editableText = (table: UnitTable, quantity: Quantity | null, options: FormatOptions): string =>
  format(table, quantity, { ...options, grouping: false, unitDisplay: 'none' })
