import { COUNT } from '../measures.js'
import { SAME_FOOD } from '../reading/figures.js'
import { halvesIn, type NameAmount, type Phrase } from '../reading/name-amounts.js'
import { agreeing } from './nouns.js'
import { writeAsAuthor } from './own-words.js'
import { isUnscaled, type Showing } from './write-amount.js'

export const withoutConversion = (showing: Showing): Showing => ({
  ...showing,
  system: undefined,
  measure: null,
})

const HEDGED = /(about|approx\w*\.?|around|roughly|~)\s*$/i

function rewritten(name: string, further: NameAmount, rest: string, showing: Showing): string {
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

/** A name with its further amounts scaled, and the texts of those that could as well be sizes. Its noun agrees with `count`. */
export function scaleName(
  { text: name, amounts }: Phrase,
  count: number | undefined,
  showing: Showing,
): { name: string; asWritten: string[] } {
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
    name: count === undefined ? text : inflect(text, count, showing),
    asWritten: amounts
      .filter(({ role }) => role === 'doubtful')
      .map(({ start, end }) => name.slice(start, end))
      .concat(halvesIn(text, showing.locale)),
  }
}
