import type { Unit } from '../units/table.js'
import { chooseUnit, type Setting } from './choose-unit.js'
import { refuse, type Refusal } from './errors.js'
import { labelOf } from './label.js'
import { lexiconFor } from './lexicon.js'
import { matchAt } from './read-number.js'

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
  const { table, locale } = setting
  // The whole rest comes first, since a unit may hold digits: m2, L/100km.
  let spelling = text.slice(start).trim()
  let end = text.length
  if (lexiconFor(table, locale)(spelling).length === 0) {
    const run = matchAt(UP_TO_NUMBER, text, start)![0]
    end = start + run.length
    spelling = end < text.length ? run.trim().replace(JOINER, '').trim() : run.trim()
    if (ONLY_PUNCTUATION.test(spelling) || spelling.startsWith(';'))
      return refuse('several', numberStart, text.length)
  }
  const { unit, meanings } = chooseUnit(spelling, setting)
  if (unit) return { ok: true, unit, end }
  const from = text.indexOf(spelling, start)
  if (meanings.length === 0) return refuse('unknown-unit', from, from + spelling.length)
  const names = meanings.map((meaning) =>
    typeof meaning === 'string' ? meaning : labelOf(table, meaning, locale, 1, true),
  )
  return refuse('ambiguous-unit', from, from + spelling.length, names)
}
