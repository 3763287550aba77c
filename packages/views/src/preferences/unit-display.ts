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
  /** A model's number in the display unit or its smallest part, not rounded. It is `null` if that unit cannot express it. */
  readonly toNumber: {
    (value: number): number
    (value: number | null | undefined): number | null
  }
  /** A model's number as text with its unit. `null` is empty text. */
  readonly format: (value: number | null | undefined) => string
  /** Typed text as a model's number. A bare number is in the display unit, and blank text is `null`. */
  readonly parse: (
    text: string,
  ) =>
    | { readonly ok: true; readonly value: number | null }
    | { readonly ok: false; readonly error: TextError<ParseErrorCode> }
}

type TextOptions = FormatOptions & ParseOptions & { readonly unit: string; readonly messages?: Messages }

/** Missing data, which a chart draws as a gap. */
const isMissing = (value: number | null | undefined): value is null | undefined => !Number.isFinite(value)

/** A display for the preferences as they now stand. */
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

/** A display that asks for the current one at each use, so that whatever tracks `current` tracks it too. */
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
