import type { TextError } from '../text/errors.js'
import type { Table, Unit } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { faithfulText } from './limits.js'
import { readTyped, type Meaning } from './read-typed.js'
import type { AnyFieldProps } from './types.js'

/** Where an entry stands. `unit` is the display unit. */
export interface Place {
  readonly table: Table
  readonly unit: string
  readonly settings: AnyFieldProps
}

/** The text of one amount. It has several boxes in `QuantityPartsInput`, and otherwise one. */
export type Entry = readonly string[]

export type Amounts = readonly (Quantity | null)[]

/** What an application holds of one amount. */
export type Stored = Quantity | number | string | null

/** How text stands for one amount. */
export interface Control {
  read(entry: Entry, place: Place): Meaning
  show(quantity: Quantity | null, place: Place): Entry
  /** Shares out text that came whole, from a model or from `setText`. */
  split(text: string, place: Place): Entry
  /** An unreadable entry, as it goes on in another display unit. */
  carry(entry: Entry, from: Place, to: Place): Entry
  /** A refused entry as one text, for `keepRefused`. */
  join(entry: Entry, quantity: Quantity | null, place: Place): string
}

/** The rules of two ends, of which the first is not the greater. They are numbers in `unit`. */
export interface Order {
  isCrossed(table: Table, ends: Amounts, unit: Unit): boolean
  /** Whether the ends are less than `minGap` apart. */
  areTooClose(place: Place, ends: Amounts): boolean
  /** Where the end at `index` stops as it nears the other. */
  closestToOtherEnd(place: Place, ends: Amounts, index: number, unit: Unit): Quantity | null
  /** The message for the end at `blamed`. */
  error(ends: Amounts, blamed: number, unit: Unit, place: Place): TextError | null
  /** Whether the ends change places between two units. */
  isReversed(from: Unit, to: Unit): boolean
  /** The ends of a list that was written in one unit, in the order in which they ascend in `unit`. */
  arrange(table: Table, ends: Amounts, unit: Unit): Amounts
  /** An end, in a unit that runs the same way as `unit`. */
  align(table: Table, end: Quantity | null, unit: Unit): Quantity | null
  /** The unit in which the control runs from low to high. */
  direction(place: Place): Unit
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
