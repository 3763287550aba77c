import type { TextError } from '../../text/errors.js'
import type { UnitTable, Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { formatWithinLimits } from './limits.js'
import { parseInput, type ParsedInput } from './parse-input.js'
import type { AnyFieldProps } from '../types.js'

/** What parsing and formatting depend on. `unit` is the display unit. */
export interface FieldContext {
  readonly table: UnitTable
  readonly unit: string
  readonly settings: AnyFieldProps
}

/** The text of one amount. It has several boxes in `QuantityPartsInput`, and otherwise one. */
export type InputTexts = readonly string[]

export type Amounts = readonly (Quantity | null)[]

/** One amount in the application's form. A string is text, such as refused text under `keepRefused`. */
export type Stored = Quantity | number | string | null

/** Converts between one amount and the text in its inputs. */
export interface InputFormat {
  read(inputTexts: InputTexts, context: FieldContext): ParsedInput
  toTexts(quantity: Quantity | null, context: FieldContext): InputTexts
  /** Splits one text, from a model or from `setText`, into the text of each input. */
  split(text: string, context: FieldContext): InputTexts
  /** Carries text that cannot be parsed over to another display unit, which may have other inputs. */
  convertRefused(inputTexts: InputTexts, from: FieldContext, to: FieldContext): InputTexts
  /** Joins refused texts into one, for `keepRefused`. */
  join(inputTexts: InputTexts, quantity: Quantity | null, context: FieldContext): string
}

/** The rules of a range, whose first end must not be greater than its second when both are converted to `unit`. */
export interface RangeOrder {
  isCrossed(table: UnitTable, ends: Amounts, unit: Unit): boolean
  /** Whether the ends are less than `minGap` apart. */
  areTooClose(context: FieldContext, ends: Amounts): boolean
  /** Where the end at `index` stops as it nears the other. */
  closestToOtherEnd(context: FieldContext, ends: Amounts, index: number, unit: Unit): Quantity | null
  /** The message for the end at `faultIndex`. */
  error(ends: Amounts, faultIndex: number, unit: Unit, context: FieldContext): TextError | null
  /** Whether the ends change places between two units. */
  isReversed(from: Unit, to: Unit): boolean
  /** Sorts the ends of a typed range so that they ascend in `unit`. */
  arrange(table: UnitTable, ends: Amounts, unit: Unit): Amounts
  /** Converts an end to `unit` if its own unit ascends the other way. */
  align(table: UnitTable, end: Quantity | null, unit: Unit): Quantity | null
  /** The unit in which the control runs from low to high. */
  direction(context: FieldContext): Unit
}

/** Joins the texts of several boxes. The parser refuses it, and nobody can type it. */
export const BOX_SEPARATOR = ';\t'

/** Stands between the amounts of a group in what a form submits. Example: `30|centimetre;20|centimetre` */
export const AMOUNT_SEPARATOR = ';'

/** `keepRefused` may end a text with `BOX_SEPARATOR`, so that every schema refuses it. */
export const withoutRefusalMark = (text: string): string =>
  text.endsWith(BOX_SEPARATOR) ? text.slice(0, -BOX_SEPARATOR.length) : text

export const SINGLE_INPUT: InputFormat = {
  read: ([text = ''], { table, unit, settings }) => parseInput(table, text, unit, settings),
  toTexts: (quantity, { table, unit, settings }) => [formatWithinLimits(table, quantity, unit, settings)],
  split: (text) => [withoutRefusalMark(text)],
  convertRefused: (inputTexts) => inputTexts,
  join: ([text = '']) => text,
}
