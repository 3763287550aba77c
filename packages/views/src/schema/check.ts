import { checkOption } from '../units/throw-expected.js'
import { readModelText } from '../field/core/amounts.js'
import { BARE_DECIMAL, BARE_NUMBER, inOneLine } from '../field/parts-input/parse.js'
import { BOX_SEPARATOR } from '../field/core/input-format.js'
import { amountError, limitOf } from '../field/core/limits.js'
import type { FieldOptions, FieldValue } from '../field/types.js'
import { explain, refuse, type ParseResult } from '../text/errors.js'
import { localeFor } from '../text/locale.js'
import { MOST_CHARACTERS, parse, readText } from '../text/parse.js'
import { checkPrecision } from '../text/precision.js'
import type { UnitTable } from '../units/table.js'
import type { DisplayUnit } from '../units/types.js'

/**
 * A field's rules, for checking a value without the field.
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

/** The value that passes validation. It is never `null` if it is required. */
export type ValidValue<U extends string, ModelUnit, Required> = Required extends true
  ? NonNullable<FieldValue<U, ModelUnit>>
  : FieldValue<U, ModelUnit>

/** Throws for options that are not valid, so that validation never throws for data. */
export function checkOptions(table: UnitTable, options: SchemaOptions): void {
  for (const name of ['unit', 'modelUnit'] as const)
    if (options[name]) checkOption(name, () => table.parts(options[name]!))
  for (const side of ['min', 'max'] as const) checkOption(side, () => limitOf(table, options, side))
  checkPrecision(options.precision)
  localeFor(options.locale)
}

export const notAnAmount = (options: SchemaOptions): ParseResult => ({
  ok: false,
  error: explain(refuse('not-a-number', 0, 0), '', options),
})

/**
 * A field writes text with `BOX_SEPARATOR` only if it could not parse it. This finds the error that the field showed.
 */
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
    if (data.includes(BOX_SEPARATOR) && data.length <= MOST_CHARACTERS)
      return refuseBoxes(table, data.split(BOX_SEPARATOR), options)
    // A field reads a bare number in the kind's first unit, which the user can see. A schema has no such unit, so it
    // refuses.
    const read = readText(table, data, options)
    // Text with a unit is parsed as the field would parse it. Only a bare number is in the model's unit.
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
  // A JavaScript number is taken as it is, without a locale or the checks for typed text.
  if (typeof unit !== 'string')
    return parse(table, `${value}`, { ...options, locale: undefined, clock: false })
  return parse(table, `${value}|${unit}`, options)
}

/** Checks a parsed amount against the limits. Messages state limits in `shownUnit`, if the user saw one. */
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
