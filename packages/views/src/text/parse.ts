import type { UnitTable } from '../units/table.js'
import type { DisplayUnit } from '../units/types.js'
import { format, precisionFor, type FormatOptions } from './format.js'
import {
  explain,
  refuse,
  type Messages,
  type ParseErrorCode,
  type TextError,
  type ParseResult,
  type Refusal,
} from './errors.js'
import type { Amount, Reading } from './reading.js'
import { localeOf, type LanguageOptions } from './language.js'
import type { ParseContext } from './choose-unit.js'
import { purposeOf } from './purpose.js'
import { readAmount } from './read-amount.js'
import { readStoredForm } from './stored-form.js'

/**
 * Options for `parse`: the locale and the units of the field that the text was typed in.
 * @example
 * Volume.parse('1,5 gal', { unit: 'litre', locale: 'en-GB' })
 */
export interface ParseOptions<U extends string = string> extends LanguageOptions {
  /** The unit of a bare number. */
  readonly unit?: DisplayUnit<U> | null
  /** The allowed units. They decide ambiguous words such as "gallon". */
  readonly units?: readonly DisplayUnit<U>[]
  readonly messages?: Messages
  /** For a `Pace`: `false` says that paces are shown as decimals, so that `5.30` cannot mean 5:30. */
  readonly clock?: boolean
  /** @internal */
  readonly preferences?: { readonly regionOfSystem?: string }
}

export const MOST_CHARACTERS = 1000
/** Example: `180.5` */
const BARE_NUMBER = /^\d{1,15}(\.\d{0,15})?$/
/** Two cells of a spreadsheet, or two lines. Example: `5 kg⇥250 g` */
const CELLS = /[\n-\r\u2028\u2029]|\t.*\d/
/** By language, marks that may or may not be a decimal mark. Examples: `72/5`, `1'5` */
const DOUBTFUL_MARKS: Readonly<Record<string, RegExp>> = {
  fa: /\p{Nd}\/\p{Nd}/u,
  es: /^ *\d+['’´]\d+ *$/,
}
type ReadWords = (typed: string, context: ParseContext, options: ParseOptions) => Amount | Refusal

/** Most keystrokes leave a bare number, which needs none of the other steps. */
const readBareNumber = (text: string, { table, locale, fieldUnits }: ParseContext): Amount | undefined => {
  const isSimple =
    fieldUnits.length === 1 &&
    locale.decimal === '.' &&
    !table.definition.shorthand &&
    table.definition.minimum === undefined
  if (isSimple && BARE_NUMBER.test(text))
    return { ok: true, quantity: { value: Number(text), unit: fieldUnits[0]!.id } }
}

/** An amount below the kind's own minimum gets the message of a `min`, which names the limit. */
function explainRefusal(
  table: UnitTable,
  refusal: Refusal,
  typed: string,
  options: ParseOptions,
): TextError<ParseErrorCode> {
  const { minimum, start, end } = refusal
  if (!minimum) return explain(refusal, typed.slice(start, end), options)
  const { locale, languages, unitDisplay } = options as FormatOptions
  const min = format(table, minimum, {
    locale,
    languages,
    rounding: 'ceil',
    unitDisplay: unitDisplay === 'long' ? 'long' : 'short',
  })
  return explain({ ...refusal, reason: 'min' }, min, options, { min })
}

/** Checks the raw text for problems that `normalise` would hide, such as tabs and line breaks. */
const checkMarks = (typed: string, { locale, fieldUnits }: ParseContext): Refusal | undefined => {
  if (typed.length > MOST_CHARACTERS)
    return { ...refuse('too-long', MOST_CHARACTERS, typed.length), isFinal: true }
  if (CELLS.test(typed.trim())) return { ...refuse('several', 0, typed.length), isFinal: true }
  const isHeight = fieldUnits[0]?.id === 'foot' && !typed.includes('/')
  if (!isHeight && DOUBTFUL_MARKS[locale.languageCode]?.test(typed))
    return refuse('ambiguous-number', 0, typed.length)
}

/** Adds the field's mixed units and denominator to the context, so that any text the field writes parses back. */
function withField(
  context: ParseContext,
  units: readonly string[] = [],
  options: ParseOptions,
): ParseContext {
  const precision = precisionFor(options.unit ?? '', options as FormatOptions)
  return {
    ...context,
    region: options.preferences?.regionOfSystem,
    shownUnits: [context.fieldUnits, ...units.map(context.table.parts)],
    denominator: typeof precision === 'object' && 'fraction' in precision ? precision.fraction : undefined,
  }
}

/** Tries each parsing step in order. The first step that returns a result wins. */
export const readText = (table: UnitTable, typed: string, options: ParseOptions): Reading => {
  const units = options.units ?? purposeOf(table)?.units
  const context: ParseContext = {
    table,
    locale: localeOf(options),
    fieldUnits: options.unit ? table.parts(options.unit) : [],
    allowedUnits: units?.flatMap(table.parts) ?? [],
  }
  const readWords = (table.definition.readWords as ReadWords | undefined) ?? readAmount
  const read =
    readBareNumber(typed, context) ??
    checkMarks(typed, context) ??
    readStoredForm(table, typed) ??
    readWords(typed, withField(context, units, options), options)
  return read.ok
    ? read
    : {
        ok: false,
        isFinal: read.isFinal || read.reason.startsWith('ambiguous'),
        error: explainRefusal(table, read, typed, options),
      }
}

export const parse = (table: UnitTable, text: string, options: ParseOptions = {}): ParseResult => {
  const reading = readText(table, text, options)
  return reading.ok ? { ok: true, quantity: reading.quantity } : { ok: false, error: reading.error }
}
