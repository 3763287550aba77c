import type { Table, Unit } from '../units/table.js'
import { refuse, type Refusal } from './errors.js'
import { lexiconFor } from './lexicon.js'
import type { Locale } from './locale.js'
import { nameOf } from './names.js'
import { meaningOf, trapFor } from './pick-unit.js'
import { matchAt } from './read-number.js'

/** Where text was typed. */
export interface Setting {
  readonly table: Table
  readonly locale: Locale
  /** The parts of the field's unit. */
  readonly fieldUnits: readonly Unit[]
  readonly offered: readonly Unit[]
}

interface UnitToken {
  readonly ok: true
  readonly unit: Unit
  /** Where the next part starts. */
  readonly end: number
}

/** Everything up to the next number. A dot after a letter ends an abbreviation. Example: ` ft. ` in `5 ft. 11 in` */
const UP_TO_NUMBER = /.*?(?=\d|(?<!\p{L})\.\d|(?<= ),\d|$)/uy
/** What stands between parts. A dash joins only the builder's `5'-11"`: elsewhere it could be a range or a minus. */
const JOINER = /(,|\+| and|(?<=' ?|ft\.?)-)$/
/** Example: the dash of `2-3` */
const ONLY_PUNCTUATION = /^[-+/:*~ .,،]*$/

/** Reads the unit that follows the number from `numberStart` to `start`. */
export const readUnit = (
  text: string,
  numberStart: number,
  start: number,
  setting: Setting,
): UnitToken | Refusal => {
  const { table, locale, fieldUnits, offered } = setting
  const lexicon = lexiconFor(table, locale)
  // The whole rest comes first, since a unit may hold digits: m2, L/100km.
  let spelling = text.slice(start).trim()
  let end = text.length
  if (!lexicon(spelling)) {
    const run = matchAt(UP_TO_NUMBER, text, start)![0]
    end = start + run.length
    spelling = end < text.length ? run.trim().replace(JOINER, '').trim() : run.trim()
    if (ONLY_PUNCTUATION.test(spelling) || spelling.startsWith(';'))
      return refuse('several', numberStart, text.length)
  }
  const unit = meaningOf(table, spelling, locale, fieldUnits[0], fieldUnits, offered)
  if (unit) return { ok: true, unit, end }
  const from = text.indexOf(spelling, start)
  const meanings = lexicon(spelling)
    ?.map(nameOf)
    .concat(trapFor(table, spelling, locale, fieldUnits[0])?.means ?? [])
  return refuse(meanings ? 'ambiguous-unit' : 'unknown-unit', from, from + spelling.length, meanings)
}
