import { isBelowMinimum } from '../units/convert.js'
import type { Table, Unit } from '../units/table.js'
import type { DisplayUnit } from '../units/types.js'
import { explain, refuse, type Messages, type ParseResult, type Refusal } from './errors.js'
import { localeOf, type LanguageOptions } from './language.js'
import { localeFor } from './locale.js'
import { normalise } from './normalise.js'
import { readTerms, sumOf } from './read-terms.js'
import type { Setting } from './read-unit.js'

/**
 * Where the text was typed.
 * @example
 * Volume.parse('1,5 gal', { unit: 'litre', locale: 'en-GB' })
 */
export interface ParseOptions<U extends string = string> extends LanguageOptions {
  /** The unit of a bare number. */
  readonly unit?: DisplayUnit<U> | null
  /** The units on offer, which settle words such as "gallon". */
  readonly units?: readonly DisplayUnit<U>[]
  readonly messages?: Messages
  /** For a `Pace`: `false` says that paces are shown as decimals, so that `5.30` cannot mean 5:30. */
  readonly clock?: boolean
}

/** What text comes to. `typedUnits` are those that it names: a bare number has none. */
export type Reading = ParseResult & { readonly typedUnits?: readonly Unit[] }

const MOST_CHARACTERS = 1000
/** Example: `180.5` */
const BARE_NUMBER = /^\d{1,15}(\.\d{0,15})?$/
/** What a form submits, which has a decimal point in every locale. Example: `3.14|cm` */
const STORED_FORM = /^[^,|]*\d\|[^|]+$/
/** Two cells of a spreadsheet, which a space would join into one number. Example: `120⇥450` */
const CELLS = /\p{Nd} *[\t-\r\u2028]\s*\p{Nd}/u
/** By language, marks that may or may not be a decimal mark. Examples: `72/5`, `1'5` */
const DOUBTFUL_MARKS: Readonly<Record<string, RegExp>> = {
  fa: /\p{Nd}\/\p{Nd}/u,
  es: /^ *\d+['’´]\d+ *$/,
}
/** Examples: `×10^3`, ` x 10^-3` */
const TIMES_TEN = / ?[×x*] ?10\^(?=[+-]?\d)/
/** The first part of a mixed unit, with no unit. Examples: `5 ` in `5 9`, `5-` in `5-9` */
const BARE_PARTS = /^( *-?\d+)[ -]+(?=\d[\d.,]*( \d+\/\d+)?$)/
const SIGN = /^ *[+-]? */
const NAMES_A_UNIT = /[^-+\d.,/ ]/

export type Amount = Reading & { ok: true }

type ReadWords = (typed: string, setting: Setting, options: ParseOptions) => Amount | Refusal

/** Most keystrokes leave a bare number, which needs none of the other steps. */
const readBareNumber = (text: string, { table, locale, fieldUnits }: Setting): Amount | undefined => {
  const isSimple =
    fieldUnits.length === 1 &&
    locale.decimal === '.' &&
    !table.definition.shorthand &&
    table.definition.minimum === undefined
  if (isSimple && BARE_NUMBER.test(text))
    return { ok: true, quantity: { value: Number(text), unit: fieldUnits[0]!.id } }
}

/** Refuses what normalising would hide. */
const checkMarks = (typed: string, { locale }: Setting): Refusal | undefined => {
  if (typed.length > MOST_CHARACTERS) return refuse('too-long', MOST_CHARACTERS, typed.length)
  if (CELLS.test(typed)) return refuse('several', 0, typed.length)
  if (DOUBTFUL_MARKS[locale.languageCode]?.test(typed)) return refuse('ambiguous-number', 0, typed.length)
}

/** Rewrites other notations, such as `1:30`, as plain numbers and units. */
const expandShorthand = (text: string, setting: Setting): string => {
  const { table, locale } = setting
  const ids = setting.fieldUnits.map((unit) => unit.id)
  let plain = (locale.reorder?.(table, text) ?? text).replace(TIMES_TEN, 'e')
  if (ids.length > 1) plain = plain.replace(BARE_PARTS, `$1 ${ids[0]} `)
  return table.definition.shorthand?.(plain, ids) ?? plain
}

/** Reads a sign and the terms after it. A leading minus covers them all. */
const readAmount = (text: string, setting: Setting): Amount | Refusal => {
  const sign = SIGN.exec(text)![0]
  const read = STORED_FORM.test(text)
    ? readTerms(text.replace('|', ' '), sign.length, { ...setting, locale: localeFor() })
    : readTerms(text, sign.length, setting)
  if (!read.ok) return read

  const { value: size, unit } = sumOf(read.terms)
  const value = sign.includes('-') ? 0 - size : size
  if (!isFinite(value) || isBelowMinimum(setting.table, unit, value))
    return refuse('out-of-range', 0, text.length)
  const typedUnits = NAMES_A_UNIT.test(text) ? read.terms.map((term) => term.unit) : []
  return { ok: true, quantity: { value, unit: unit.id }, typedUnits }
}

export const readNormalised = (typed: string, setting: Setting): Amount | Refusal => {
  const { text, originOf } = normalise(typed, setting.locale.decimal)
  const trimmed = text.trimEnd()
  if (!trimmed) return { ok: true, quantity: null }
  const expanded = expandShorthand(trimmed, setting)
  const amount = readAmount(expanded, setting)
  if (amount.ok) return amount
  // A place in rewritten text is no place in what was typed.
  const [start, end] =
    expanded === trimmed ? [originOf(amount.start), originOf(amount.end)] : [0, typed.length]
  return { ...amount, start, end }
}

/** The steps of reading, in order. */
export const readText = (table: Table, typed: string, options: ParseOptions): Reading => {
  const setting: Setting = {
    table,
    locale: localeOf(options),
    fieldUnits: options.unit ? table.parts(options.unit) : [],
    offered: options.units?.flatMap(table.parts) ?? [],
  }
  const readWords = (table.definition.readWords as ReadWords | undefined) ?? readNormalised
  const read =
    readBareNumber(typed, setting) ?? checkMarks(typed, setting) ?? readWords(typed, setting, options)
  return read.ok ? read : { ok: false, error: explain(read, typed.slice(read.start, read.end), options) }
}

export const parse = (table: Table, text: string, options: ParseOptions = {}): ParseResult => {
  const reading = readText(table, text, options)
  return reading.ok ? { ok: true, quantity: reading.quantity } : reading
}
