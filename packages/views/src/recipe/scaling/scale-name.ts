import { COUNT } from '../measures.js'
import { SAME_FOOD } from '../reading/stated-amounts.js'
import { halvesIn, type NameAmount, type Phrase } from '../reading/name-amounts.js'
import { inflectNoun } from './nouns.js'
import { writeAsAuthor } from './own-words.js'
import { isUnscaled, type DisplaySettings } from './write-amount.js'

export const withoutConversion = (display: DisplaySettings): DisplaySettings => ({
  ...display,
  system: undefined,
  measure: null,
})

/** Text that already ends in a word for "about". Example: `(roughly ` */
const HEDGED = /(about|approx\w*\.?|around|roughly|~)\s*$/i

function rewritten(name: string, further: NameAmount, rest: string, display: DisplaySettings): string {
  const { amount, qualifier, role, start, end } = further
  const food = SAME_FOOD.test(rest) ? name.slice(0, start) : rest.replace(/\).*/s, '')
  // A total exists to give a second measure, so it is not converted between mass and volume.
  const measure = role === 'total' ? null : display.measure
  const system = further.repeats || /^ ?\//.test(rest) ? undefined : display.system
  const written = writeAsAuthor(further, name.slice(start, end), food, { ...display, measure, system })
  if (isUnscaled(display) && !written.converted) return name.slice(start, end) + rest
  const about = written.about && !HEDGED.test(name.slice(0, start)) ? `${display.aboutLabel} ` : ''
  const words = amount.unit === COUNT ? inflect(rest, written.count, display) : rest
  const joiner = /^ \d/.test(words) && amount.unit === COUNT ? ' ×' : ''
  return about + written.text + (qualifier && ` (${qualifier})`) + joiner + words
}

function inflect(rest: string, count: number, { locale }: DisplaySettings): string {
  const [words = ''] = /^[^()]*(\([^()]*\)[^()]*)*/.exec(rest) ?? []
  return locale.languageCode === 'en' ? inflectNoun(words, count) + rest.slice(words.length) : rest
}

/**
 * Scales the amounts in a name, and makes its noun agree with `count`. `asWritten` lists the numbers that were left
 * unscaled because they may be sizes.
 */
export function scaleName(
  { text: name, amounts }: Phrase,
  count: number | undefined,
  display: DisplaySettings,
): { name: string; asWritten: string[] } {
  // Replace from right to left, so that the earlier indexes stay valid.
  const text = amounts
    .filter(({ role }) => role !== 'doubtful')
    .reduceRight(
      (done, further) =>
        done.slice(0, further.start) + rewritten(name, further, done.slice(further.end), display),
      name,
    )
  if (isUnscaled(display)) return { name: text, asWritten: [] }
  return {
    name: count === undefined ? text : inflect(text, count, display),
    asWritten: amounts
      .filter(({ role }) => role === 'doubtful')
      .map(({ start, end }) => name.slice(start, end))
      .concat(halvesIn(text, display.locale)),
  }
}
