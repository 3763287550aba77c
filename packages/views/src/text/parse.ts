import { isBelowMinimum } from '../units/convert.js'
import type { Table, Unit } from '../units/table.js'
import type { DisplayUnit } from '../units/types.js'
import { explain, refuse, type Messages, type ParseResult, type Refusal } from './errors.js'
import { localeFor, type Locale } from './locale.js'
import { normalise } from './normalise.js'
import { readTerms, sumOf } from './read-terms.js'
import type { Setting } from './read-unit.js'

/**
 * Where the text was typed.
 * @example
 * Volume.parse('1,5 gal', { unit: 'litre', locale: 'en-GB' })
 */
export interface ParseOptions<U extends string = string> {
  /** The unit of a bare number. */
  readonly unit?: DisplayUnit<U> | null
  /** The units on offer, which settle words such as "gallon". */
  readonly units?: readonly DisplayUnit<U>[]
  readonly locale?: string
  readonly messages?: Messages
}

/** What text comes to. `typedUnits` are those that it names: a bare number has none. */
export type Reading = ParseResult & { readonly typedUnits?: readonly Unit[] }

const MOST_CHARACTERS = 1000
/** Example: `180.5` */
const BARE_NUMBER = /^\d{1,15}(\.\d{0,15})?$/
/** What a form submits, which has a decimal point in every locale. Example: `3.14|cm` */
const STORED_FORM = /^[^,|]*\d\|[^|]+$/
const SIGN = /^ *[+-]? */
const NAMES_A_UNIT = /[^-+\d.,/ ]/

/** Most keystrokes leave a bare number, which needs none of the other steps. */
function readBareNumber(
  table: Table,
  text: string,
  locale: Locale,
  fieldUnits: readonly Unit[],
): Reading | undefined {
  const isSimple = fieldUnits.length === 1 && locale.decimal === '.' && !table.definition.shorthand
  if (!isSimple || !BARE_NUMBER.test(text)) return
  const value = Number(text)
  if (!isBelowMinimum(table, fieldUnits[0]!, value))
    return { ok: true, quantity: { value, unit: fieldUnits[0]!.id } }
}

/** Rewrites a notation of the kind's trade, such as `1:30`, as numbers and units. */
const expandShorthand = (text: string, { table, fieldUnits }: Setting): string =>
  table.definition.shorthand?.(
    text,
    fieldUnits.map((unit) => unit.id),
  ) ?? text

/** Reads a sign and the terms after it. A leading minus covers them all. */
function readAmount(text: string, setting: Setting): (Reading & { ok: true }) | Refusal {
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

/** The steps of reading, in order. */
export function readText(table: Table, typed: string, options: ParseOptions): Reading {
  if (typed.length > MOST_CHARACTERS)
    return explain(refuse('too-long', MOST_CHARACTERS, typed.length), typed, options)
  const locale = localeFor(options.locale)
  const fieldUnits = options.unit ? table.parts(options.unit) : []
  const bare = readBareNumber(table, typed, locale, fieldUnits)
  if (bare) return bare

  const { text, originOf } = normalise(typed, locale.decimal)
  const trimmed = text.trimEnd()
  if (!trimmed) return { ok: true, quantity: null }

  const setting = { table, locale, fieldUnits, offered: (options.units ?? []).flatMap(table.parts) }
  const expanded = expandShorthand(trimmed, setting)
  const amount = readAmount(expanded, setting)
  if (amount.ok) return amount

  // A place in rewritten text is no place in what was typed.
  const [start, end] =
    expanded === trimmed ? [originOf(amount.start), originOf(amount.end)] : [0, typed.length]
  return explain({ ...amount, start, end }, typed, options)
}

export function parse(table: Table, text: string, options: ParseOptions = {}): ParseResult {
  const reading = readText(table, text, options)
  return reading.ok && reading.typedUnits ? { ok: true, quantity: reading.quantity } : reading
}
