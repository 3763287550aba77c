import type { Table } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import type { Draft, Entry, Meaning } from './editing.js'
import { faithfulText } from './limits.js'
import { readTyped, textToKeep } from './read-typed.js'
import type { AnyFieldProps } from './types.js'

/** Where an entry stands. `unit` is the display unit. */
export interface Place {
  readonly table: Table
  readonly unit: string
  readonly settings: AnyFieldProps
}

/** How a control's boxes stand for an amount. */
export interface Control {
  read(entry: Entry, place: Place): Meaning
  show(quantity: Quantity | null, place: Place): Entry
  /** Shares out text that came whole, from a model or from `setText`. */
  split(text: string, place: Place): Entry
  /** An unreadable entry, as it goes on in another display unit. */
  carry(entry: Entry, from: Place, to: Place): Entry
  /** What `keepRefused` hands the model. */
  keep(draft: Draft, place: Place): string
}

/** Joins the texts of several boxes. The parser refuses it, and nobody can type it. */
export const BETWEEN_BOXES = ';\t'

export const ONE_BOX: Control = {
  read: ([text = ''], { table, unit, settings }) => readTyped(table, text, unit, settings),
  show: (quantity, { table, unit, settings }) => [faithfulText(table, quantity, unit, settings)],
  split: (text) => [text],
  carry: (entry) => entry,
  keep: ({ entry: [text = ''], quantity }, { table, unit, settings }) =>
    textToKeep(table, text, quantity, unit, settings),
}
