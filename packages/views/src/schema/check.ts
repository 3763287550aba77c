import { readModelText } from '../field/core/amounts.js'
import { BARE_DECIMAL, BARE_NUMBER, inOneLine } from '../field/parts-input/parse.js'
import { BETWEEN_BOXES } from '../field/core/input-format.js'
import { amountError, limitOf } from '../field/core/limits.js'
import type { FieldOptions, FieldValue } from '../field/types.js'
import { explain, refuse, type ParseResult } from '../text/errors.js'
import { localeFor } from '../text/locale.js'
import { MOST_CHARACTERS, parse, readText } from '../text/parse.js'
import { checkPrecision } from '../text/precision.js'
import type { UnitTable } from '../units/table.js'
import type { DisplayUnit } from '../units/types.js'

/**
 * The rules of a field, for use away from it.
 * @example
 * const rules: SchemaOptions<UnitOf<typeof Length>, 'centimetre'> = { modelUnit: 'centimetre', max: 250 }
 */
export interface SchemaOptions<
  U extends string = string,
  ModelUnit = string | undefined,
  Required = boolean,
> extends Pick<
  FieldOptions<U, ModelUnit>,
  'min' | 'max' | 'modelUnit' | 'units' | 'locale' | 'languages' | 'messages' | 'precision' | 'clock'
> {
  readonly required?: Required
  /** The unit that limits are stated in, and that of a bare number if there is no `modelUnit`. */
  readonly unit?: NoInfer<DisplayUnit<U>>
}

/** What passes: a field's model, which is never `null` if it is required. */
export type ValidValue<U extends string, ModelUnit, Required> = Required extends true
  ? NonNullable<FieldValue<U, ModelUnit>>
  : FieldValue<U, ModelUnit>

/** Throws for a programmer's mistake, so that data never has to. */
export function checkOptions(table: UnitTable, options: SchemaOptions): void {
  for (const unit of [options.unit, options.modelUnit]) if (unit) table.parts(unit)
  for (const side of ['min', 'max'] as const) limitOf(table, options, side)
  checkPrecision(options.precision)
  localeFor(options.locale)
}

export const notAnAmount = (options: SchemaOptions): ParseResult => ({
  ok: false,
  error: explain(refuse('not-a-number', 0, 0), '', options),
})

/** A field hands over text with this separator only when it cannot read it, so this finds the message that they gave. */
function refuseBoxes(table: UnitTable, texts: readonly string[], options: SchemaOptions): ParseResult {
  const inBox = (text: string): ParseResult => parse(table, text, { ...options, unit: table.units[0].id })
  const isLoneNumber = texts.length === 2 && !texts[1] && BARE_NUMBER.test(texts[0]!)
  const doubtful = isLoneNumber ? texts[0] : texts.slice(0, -1).find((text) => BARE_DECIMAL.test(text))
  const line = inOneLine(texts)
  return (
    texts.map(inBox).find((read) => !read.ok) ?? {
      ok: false,
      error: explain(
        refuse(doubtful ? 'missing-unit' : 'several', 0, line.length),
        doubtful ?? line,
        options,
      ),
    }
  )
}

/** Reads data of any shape as an amount. */
export function readData(table: UnitTable, data: unknown, options: SchemaOptions): ParseResult {
  if (data === null || data === undefined || Number.isNaN(data)) return { ok: true, quantity: null }
  if (typeof data === 'string') {
    if (data.includes(BETWEEN_BOXES) && data.length <= MOST_CHARACTERS)
      return refuseBoxes(table, data.split(BETWEEN_BOXES), options)
    // A field falls back on the kind's first unit, which a person can see. Here that would be a guess.
    const read = readText(table, data, options)
    // Words mean what they would in the field. Only a bare number is in the model's unit.
    const namesUnit =
      options.unit &&
      (read.ok ? read.typedUnits?.length : read.isFinal && read.error.code === 'ambiguous-unit')
    return options.modelUnit && !namesUnit ? readModelText(table, data, options) : read
  }
  const { value, unit } =
    typeof data === 'number' ? { value: data, unit: options.modelUnit } : (data as Record<string, unknown>)
  const isAmount =
    typeof value === 'number' && isFinite(value) && (typeof unit === 'string' || typeof data === 'number')
  if (!isAmount) return notAnAmount(options)
  // A number is in no locale, and is no mistyped clock.
  if (typeof unit !== 'string')
    return parse(table, `${value}`, { ...options, locale: undefined, clock: false })
  return parse(table, `${value}|${unit}`, options)
}

/** Holds what was read to the limits. They are stated in `shownUnit`, where a person saw one. */
export function checkLimits(
  table: UnitTable,
  read: ParseResult<string, string>,
  options: SchemaOptions,
  shownUnit = options.unit,
): ParseResult<string, string> {
  if (!read.ok) return read
  const unit = shownUnit ?? options.modelUnit ?? read.quantity?.unit ?? table.units[0].id
  const error = amountError(table, read.quantity, unit, options)
  return error ? { ok: false, error } : read
}
