import { explain, refuse, type Messages, type ParseErrorCode, type TextError } from '../text/errors.js'
import { format, type FormatOptions } from '../text/format.js'
import { ANY_COUNT, labelOf } from '../text/label.js'
import { localeOf } from '../text/language.js'
import { parse, type ParseOptions } from '../text/parse.js'
import { amountIn, converter } from '../units/convert.js'
import { smallest, type UnitTable, type Unit } from '../units/table.js'
import type { DisplayUnit } from '../units/types.js'

/**
 * How to show plain numbers in the preferred unit. Each member follows the preferences.
 * @example
 * const distance: UnitDisplay = preferences.displayOf(Length, 'kilometre')
 */
export interface UnitDisplay<U extends string = string> {
  /** The display unit. */
  readonly unit: DisplayUnit<U>
  /** The symbol that goes with `toNumber`: that of the unit, or of a mixed unit's smallest part. */
  readonly label: string
  /**
   * Converts a stored number to the display unit or its smallest part, unrounded. `null` if the unit cannot express it.
   */
  readonly toNumber: {
    (value: number): number
    (value: number | null | undefined): number | null
  }
  /** Formats a stored number with its unit. `null` gives `''`. */
  readonly format: (value: number | null | undefined) => string
  /**
   * Parses text to a number in the model's unit. A bare number is read in the display unit. Blank text gives `null`.
   */
  readonly parse: (
    text: string,
  ) =>
    | { readonly ok: true; readonly value: number | null }
    | { readonly ok: false; readonly error: TextError<ParseErrorCode> }
}

type TextOptions = FormatOptions & ParseOptions & { readonly unit: string; readonly messages?: Messages }

/** Missing data, which a chart draws as a gap. */
const isMissing = (value: number | null | undefined): value is null | undefined => !Number.isFinite(value)

/** A `UnitDisplay` for fixed options. It does not follow later changes. */
export function fixedDisplay(table: UnitTable, model: Unit, options: TextOptions): UnitDisplay {
  const shown = smallest(table.parts(options.unit))
  const convert = converter(model, shown)
  function toNumber(value: number | null | undefined): number | null {
    const converted = isMissing(value) ? NaN : convert(value)
    return Number.isFinite(converted) ? converted : null
  }
  return {
    unit: options.unit,
    label: labelOf(table, shown, localeOf(options), ANY_COUNT),
    toNumber: toNumber as UnitDisplay['toNumber'],
    format: (value) => format(table, isMissing(value) ? null : { value, unit: model.id }, options),
    parse(text) {
      const typed = `${text ?? ''}`
      const read = parse(table, typed, options)
      if (!read.ok) return read
      const value = read.quantity && amountIn(table, read.quantity, model)
      return read.quantity && value === null
        ? { ok: false, error: explain(refuse('out-of-range', 0, typed.length), typed, options) }
        : { ok: true, value }
    },
  }
}

/** A `UnitDisplay` that calls `current` on every use, so that effects track the signals that `current` reads. */
export const liveDisplay = (current: () => UnitDisplay): UnitDisplay => ({
  get unit() {
    return current().unit
  },
  get label() {
    return current().label
  },
  toNumber: (value) => current().toNumber(value)!,
  format: (value) => current().format(value),
  parse: (text) => current().parse(text),
})
