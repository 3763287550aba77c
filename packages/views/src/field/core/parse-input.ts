import type { TextError } from '../../text/errors.js'
import { readText } from '../../text/parse.js'
import { checkQuantity, type UnitTable, type Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import type { Kind } from '../../view/types.js'
import type { AnyFieldProps } from '../types.js'

/** What an entry comes to. */
export interface ParsedInput {
  readonly quantity: Quantity | null
  /** Why it cannot be read. */
  readonly refusal?: TextError
  /** The units that it names. A bare number has none. */
  readonly typedUnits?: readonly Unit[]
}

/** Reads typed text with the field's own parser. The application's `reader` gets only what means nothing to that. */
export function readTyped(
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
