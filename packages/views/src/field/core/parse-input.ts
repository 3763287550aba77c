import type { TextError } from '../../text/errors.js'
import { readText } from '../../text/parse.js'
import { checkQuantity, type UnitTable, type Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import type { Kind } from '../../view/types.js'
import type { AnyFieldProps } from '../types.js'

/** The result of parsing the text of one amount. */
export interface ParsedInput {
  readonly quantity: Quantity | null
  /** Why the text cannot be parsed. */
  readonly refusal?: TextError
  /** The units in the text. A bare number has none. */
  readonly typedUnits?: readonly Unit[]
}

/** Parses typed text. The application's `reader` is tried only if the field's own parser does not recognise the text. */
export function parseInput(
  table: UnitTable,
  text: string,
  unit: string,
  settings: AnyFieldProps,
): ParsedInput {
  const { reader, view, kind = view?.constructor as Kind } = settings
  // The field applies `messages` when it shows an error, as they may change before then.
  const options = { ...settings, unit, messages: undefined }
  const plain = readText(table, text, options)
  const result = plain.ok || plain.isFinal ? plain : (reader?.(text, kind, options) ?? plain)
  return result.ok
    ? { quantity: checkQuantity(table, result.quantity), typedUnits: plain.typedUnits }
    : { quantity: null, refusal: result.error }
}
