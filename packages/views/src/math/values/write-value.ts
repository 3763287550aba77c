import { Ratio } from '../../kinds/ratio.js'
import { format } from '../../text/format.js'
import { localeFor } from '../../text/locale.js'
import { checkPrecision, type Precision } from '../../text/precision.js'
import { magnitude, round, significantDigits } from '../../units/decimal.js'
import { tableOf } from '../../units/kind.js'
import { writeUnit } from '../units/compound.js'
import { isMatrix, type Value } from './value.js'

/**
 * How to format a measure. Without `precision`, the measure's uncertainty decides the number of digits.
 * @example
 * measure(1234.5, 'N/m').format({ locale: 'de-DE', precision: { decimals: 0 } }) // '1.235 N/m'
 */
export interface MeasureFormatOptions {
  /** How numbers are rounded for display, such as `{ significant: 3 }`. */
  readonly precision?: Precision
  /** The locale in which numbers are written, such as `'de-DE'`. */
  readonly locale?: string
}

/**
 * Rounds the uncertainty to one significant digit, or two if the first is 1, and the amount to the same decimal place.
 */
function toleranceDigits({ amount, uncertainty }: Value): [amount: number, uncertainty: number, Precision] {
  const places = (uncertainty.toExponential().startsWith('1') ? 2 : 1) - magnitude(uncertainty)
  return [round(amount, places), round(uncertainty, places), { decimals: Math.min(100, Math.max(0, places)) }]
}

export function writeNumber(value: number, { precision, locale }: MeasureFormatOptions): string {
  // A number of over 12 significant digits is assumed to be computed, and is rounded to six. Its integer part is kept
  // whole.
  const shown =
    precision || significantDigits(value) <= 12 ? value : round(value, Math.max(0, 6 - magnitude(value)))
  return format(
    tableOf(Ratio),
    { value: shown, unit: 'ratio' },
    { precision: checkPrecision(precision), locale, unitDisplay: 'none', grouping: false },
  )
}

/** Formats a value without its unit: `5`, `4.52 ± 0.02` or `[1, 2]`. */
function writeNumbers(value: Value, options: MeasureFormatOptions): string {
  if (value.cells) {
    const list = (items: readonly string[]): string =>
      `[${items.join(localeFor(options.locale).decimal === ',' ? '; ' : ', ')}]`
    const rows = rowsOf(value).map((row) => list(row.map((cell) => writeNumber(cell, options))))
    return isMatrix(value) ? list(rows) : rows[0]!
  }
  if (!value.uncertainty) return writeNumber(value.amount, options)
  const [amount, uncertainty, precision] = options.precision
    ? [value.amount, value.uncertainty, options.precision]
    : toleranceDigits(value)
  return [amount, uncertainty].map((number) => writeNumber(number, { ...options, precision })).join(' ± ')
}

/** A vector is one row. */
export function rowsOf({ cells = [], shape = [] }: Value): number[][] {
  const width = shape.at(-1)!
  return Array.from({ length: cells.length / width }, (_, row) => cells.slice(row * width, (row + 1) * width))
}

export function writeValue(value: Value, options: MeasureFormatOptions = {}): string {
  const unit = writeUnit(value.unit)
  return writeNumbers(value, options) + (['', '°', '%'].includes(unit) ? unit : ` ${unit}`)
}
