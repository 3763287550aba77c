import { COUNT } from '../measures.js'
import { furtherAmounts, halvesIn, type FurtherAmount } from '../reading/further-amounts.js'
import type { Figure } from './authors-figure.js'
import { agreeing } from './nouns.js'
import { writeAsAuthor } from './own-words.js'
import { isUnscaled, type Showing } from './write-amount.js'

/** After a further amount, these mean more of the line's own food. Examples: ` for the pan`, ` more` */
export const SAME_FOOD = /^\s*($|[,)]|(for|to|more|extra)\b)/i
const HEDGED = /(about|approx\w*\.?|around|roughly|~)\s*$/i

function rewritten(name: string, further: FurtherAmount, rest: string, showing: Showing): string {
  const { amount, qualifier, role, start, end } = further
  const food = SAME_FOOD.test(rest) ? name.slice(0, start) : rest.replace(/\).*/s, '')
  // A total is there to give a second measure, so it keeps its kind.
  const measure = role === 'total' ? null : showing.measure
  const system = further.repeats || /^ ?\//.test(rest) ? undefined : showing.system
  const written = writeAsAuthor(further, name.slice(start, end), food, { ...showing, measure, system })
  if (isUnscaled(showing) && !written.converted) return name.slice(start, end) + rest
  const about = written.about && !HEDGED.test(name.slice(0, start)) ? `${showing.aboutLabel} ` : ''
  const words = amount.unit === COUNT ? inflect(rest, written.count, showing) : rest
  const joiner = /^ \d/.test(words) && amount.unit === COUNT ? ' ×' : ''
  return about + written.text + (qualifier && ` (${qualifier})`) + joiner + words
}

function inflect(rest: string, count: number, { locale }: Showing): string {
  const [words = ''] = /^[^()]*(\([^()]*\)[^()]*)*/.exec(rest) ?? []
  return locale.languageCode === 'en' ? agreeing(words, count) + rest.slice(words.length) : rest
}

/** A name with its further amounts scaled, and the texts of those that could as well be sizes. */
export function scaleName(
  figure: Figure,
  count: number,
  showing: Showing,
): { name: string; asWritten: string[] } {
  const { amount, name } = figure
  const amounts = furtherAmounts(name, amount, showing.locale)
  // From the end, so that each amount is still where it was found.
  const text = amounts
    .filter(({ role }) => role !== 'doubtful')
    .reduceRight(
      (done, further) =>
        done.slice(0, further.start) + rewritten(name, further, done.slice(further.end), showing),
      name,
    )
  if (isUnscaled(showing)) return { name: text, asWritten: [] }
  return {
    name: amount.unit === COUNT ? inflect(text, count, showing) : text,
    asWritten: amounts
      .filter(({ role }) => role === 'doubtful')
      .map(({ start, end }) => name.slice(start, end))
      .concat(halvesIn(text, showing.locale)),
  }
}
