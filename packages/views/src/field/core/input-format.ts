import type { TextError } from '../../text/errors.js'
import type { UnitTable, Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { faithfulText } from './limits.js'
import { readTyped, type ParsedInput } from './parse-input.js'
import type { AnyFieldProps } from '../types.js'

/** Where an entry stands. `unit` is the display unit. */
export interface FieldContext {
  readonly table: UnitTable
  readonly unit: string
  readonly settings: AnyFieldProps
}

/** The text of one amount. It has several boxes in `QuantityPartsInput`, and otherwise one. */
export type InputTexts = readonly string[]

export type Amounts = readonly (Quantity | null)[]

/** What an application holds of one amount. */
export type Stored = Quantity | number | string | null

/** How text stands for one amount. */
export interface Control {
  read(entry: InputTexts, place: FieldContext): ParsedInput
  show(quantity: Quantity | null, place: FieldContext): InputTexts
  /** Shares out text that came whole, from a model or from `setText`. */
  split(text: string, place: FieldContext): InputTexts
  /** An unreadable entry, as it goes on in another display unit. */
  carry(entry: InputTexts, from: FieldContext, to: FieldContext): InputTexts
  /** A refused entry as one text, for `keepRefused`. */
  join(entry: InputTexts, quantity: Quantity | null, place: FieldContext): string
}

/** The rules of two ends, of which the first is not the greater. They are numbers in `unit`. */
export interface Order {
  isCrossed(table: UnitTable, ends: Amounts, unit: Unit): boolean
  /** Whether the ends are less than `minGap` apart. */
  areTooClose(place: FieldContext, ends: Amounts): boolean
  /** Where the end at `index` stops as it nears the other. */
  closestToOtherEnd(place: FieldContext, ends: Amounts, index: number, unit: Unit): Quantity | null
  /** The message for the end at `blamed`. */
  error(ends: Amounts, blamed: number, unit: Unit, place: FieldContext): TextError | null
  /** Whether the ends change places between two units. */
  isReversed(from: Unit, to: Unit): boolean
  /** The ends of a list that was written in one unit, in the order in which they ascend in `unit`. */
  arrange(table: UnitTable, ends: Amounts, unit: Unit): Amounts
  /** An end, in a unit that runs the same way as `unit`. */
  align(table: UnitTable, end: Quantity | null, unit: Unit): Quantity | null
  /** The unit in which the control runs from low to high. */
  direction(place: FieldContext): Unit
}

/** Joins the texts of several boxes. The parser refuses it, and nobody can type it. */
export const BETWEEN_BOXES = ';\t'

/** Stands between the amounts of a group in what a form submits. Example: `30|centimetre;20|centimetre` */
export const BETWEEN_AMOUNTS = ';'

export const ONE_BOX: Control = {
  read: ([text = ''], { table, unit, settings }) => readTyped(table, text, unit, settings),
  show: (quantity, { table, unit, settings }) => [faithfulText(table, quantity, unit, settings)],
  // `keepRefused` may have ended the text with a separator.
  split: (text) => [text.replace(/;\t$/, '')],
  carry: (entry) => entry,
  join: ([text = '']) => text,
}
