import { PARTS_FORMAT } from '../field/parts-input/format.js'
import { BOX_SEPARATOR, SINGLE_INPUT } from '../field/core/input-format.js'
import { textToKeep } from '../field/core/keep-refused.js'
import { reword, type ParseResult, type TextError } from '../text/errors.js'
import { MOST_CHARACTERS, parse } from '../text/parse.js'
import { tableOf } from '../units/kind.js'
import { copyString } from '../units/memoise.js'
import type { Quantity, UnitName } from '../units/types.js'
import type { Kind } from '../view/types.js'
import {
  checkLimits,
  checkOptions,
  notAnAmount,
  readData,
  type SchemaOptions,
  type ValidValue,
} from './check.js'
import { checked, staticEntry, type StaticEntry, type Entries } from './static-entry.js'
import { outputOf } from './json-schema.js'

/**
 * What a form sent for a field: the model `value` and the `quantity` as entered, or an `error`. A refusal has the
 * `text`, which a field takes as its model to show it again.
 * @example
 * const result: ReadResult = readQuantity(new FormData(), 'height', Length)
 */
export type ReadResult<Value = Quantity | number | null, U extends string = string> =
  | { readonly ok: true; readonly value: Value; readonly quantity: Quantity<U> | null }
  | { readonly ok: false; readonly error: TextError; readonly text: string }

function readEarly(
  kind: Kind,
  inputTexts: StaticEntry,
  options: SchemaOptions,
): ParseResult<string, string> & { readonly text?: string } {
  const table = tableOf(kind)
  const { text, unit, locale } = inputTexts
  const settings = { ...options, kind, locale, reader: undefined }
  const context = { table, unit, settings }
  const control = text.includes(BOX_SEPARATOR) ? PARTS_FORMAT : SINGLE_INPUT
  const typed = control.split(text, context)
  const draft = { inputTexts: typed, ...control.read(typed, context) }
  const read: ParseResult<string, string> = draft.refusal
    ? { ok: false, error: reword(draft.refusal, options.messages) }
    : checkLimits(table, { ok: true, quantity: draft.quantity }, settings, inputTexts.unit)
  return read.ok ? read : { ...read, text: textToKeep(control, draft, context) }
}

/**
 * Reads a field from a submitted form, with the checks of `quantitySchema`. It also gets what was typed and picked
 * before hydration, or with no JavaScript.
 * @example
 * const height = readQuantity(await request.formData(), 'height', Length, { modelUnit: 'centimetre', max: 250 })
 * if (height.ok) save(height.value)
 */
export function readQuantity<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Required extends boolean = false,
>(
  formData: Entries,
  name: string,
  kind: Kind<U>,
  options?: SchemaOptions<U, ModelUnit, Required>,
): ReadResult<NoInfer<ValidValue<U, ModelUnit, Required>>, U>
export function readQuantity(
  formData: Entries,
  name: string,
  kind: object,
  given: object = {},
): ReadResult<unknown> {
  const table = tableOf(kind)
  const options = given as SchemaOptions
  checkOptions(table, options)
  const sent = formData.get(name)
  const submitted = staticEntry(formData, name)
  function readEntry(inputTexts: StaticEntry): ReturnType<typeof readEarly> {
    if (inputTexts.text.length > MOST_CHARACTERS) return parse(table, inputTexts.text, options)
    const sound = checked(table, inputTexts)
    return sound ? readEarly(kind as Kind, sound, options) : notAnAmount(options)
  }
  const result = submitted
    ? readEntry(submitted)
    : checkLimits(table, readData(table, sent, options), options)
  if (!result.ok) {
    const { text = submitted?.text ?? (typeof sent === 'string' ? sent : '') } = result as { text?: string }
    // Long text is cut, but stays too long to parse, so the cut cannot turn it into an amount.
    return { ok: false, error: result.error, text: copyString(text.slice(0, MOST_CHARACTERS + 1)) }
  }
  return {
    ok: true,
    value: outputOf(table, result.quantity, options),
    quantity: result.quantity,
  }
}
