import { readText } from '../text/parse.js'
import { checkQuantity, type Table } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import type { Kind } from '../view/types.js'
import { readModel, sameAmount } from './amounts.js'
import type { Meaning } from './editing.js'
import { unitLabel } from './source.js'
import type { AnyFieldProps } from './types.js'

/** Reads typed text with the field's own parser. The application's `reader` gets only what means nothing to that. */
export function readTyped(table: Table, text: string, unit: string, settings: AnyFieldProps): Meaning {
  const { reader, view, kind = view?.constructor as Kind } = settings
  // The field applies `messages` when it shows an error, as they may change before then.
  const options = { ...settings, unit, messages: undefined }
  const plain = readText(table, text, options)
  const result = plain.ok || plain.isFinal ? plain : (reader?.(text, kind, options) ?? plain)
  return result.ok
    ? { quantity: checkQuantity(table, result.quantity), typedUnits: plain.typedUnits }
    : { quantity: null, refusal: result.error }
}

/**
 * What `keepRefused` hands the model. A bare number that would mean something else away from the field, as 100
 * typed in inches would in a model of centimetres, gets its unit: otherwise a schema could pass it.
 */
export function textToKeep(
  table: Table,
  text: string,
  quantity: Quantity | null,
  unit: string,
  settings: AnyFieldProps,
): string {
  const elsewhere = readModel(table, text, settings)
  const meansTheSame = typeof elsewhere === 'string' || sameAmount(table, elsewhere, quantity)
  return meansTheSame ? text : `${text} ${unitLabel(table, unit, settings)}`
}
