import { isBelowMinimum } from '../units/convert.js'
import type { Unit } from '../units/table.js'
import { refuse, type ParseResult, type Refusal } from './errors.js'
import { localeFor } from './locale.js'
import { normalise } from './normalise.js'
import { readTerms, sumOf } from './read-terms.js'
import type { Setting } from './choose-unit.js'

/** What text comes to. */
export type Reading = ParseResult & {
  /** The units that it names. A bare number has none. */
  readonly typedUnits?: readonly Unit[]
  /** It was refused for what it may mean, so no other reader should try it. */
  readonly isFinal?: boolean
}

/** The stored form with a symbol. It has a decimal point in every locale. Example: `3.14|cm` */
const STORED_FORM = /^[^,|]*\d\|[^|]+$/
/** Examples: `×10^3`, ` x 10^-3` */
const TIMES_TEN = / ?[×x*] ?10\^(?=[+-]?\d)/
/** The first part of a mixed unit, with no unit. Examples: `5 ` in `5 9`, `5-` in `5-9` */
const BARE_PARTS = /^( *-?\d+)[ -]+(?=\d[\d.,]*( \d+\/\d+)?$)/
const SIGN = /^ *[+-]? */
const NAMES_A_UNIT = /[^-+\d.,/ ]/

export type Amount = Reading & { ok: true }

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
