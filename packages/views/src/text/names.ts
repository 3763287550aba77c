import { american, type Unit } from '../units/table.js'
import type { Locale } from './locale.js'

/** `nauticalMile` → `nautical mile`. */
export const words = (id: string): string => id.replace(/[A-Z]|\d+/g, ' $&').toLowerCase()

/** The English name, without its country. */
export const nameOf = ({ id, definition: { name, variant } }: Unit): string =>
  name ?? words(id.replace(variant ?? '', ''))

/** The word that takes the plural. Examples: `mile` in `mile per hour`, `inch` in `square inch` */
const HEAD_WORD = /\S+(?= per | of |$)/
/** English plurals that are not just an `s`. */
const PLURAL_ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/foot$/, 'feet'],
  [/ch$/, 'ches'],
  [/[xz]$/, '$&'],
]

export const pluralOf = (unit: Unit): string =>
  unit.definition.plural ??
  nameOf(unit).replace(HEAD_WORD, (word) => {
    const irregular = PLURAL_ENDINGS.find(([ending]) => ending.test(word))
    return irregular ? word.replace(...irregular) : `${word}s`
  })

const COUNTRY_WORDS = { US: ['US'], UK: ['UK', 'imp', 'imperial'], AU: ['AU'], Metric: ['metric'] }

/** The words that tell a unit from its namesakes in other countries. The first is the one that we write. */
export const countryWordsOf = ({ definition: { variant } }: Unit): readonly string[] =>
  variant ? COUNTRY_WORDS[variant] : []

export const symbolOf = (unit: Unit): string => unit.definition.symbol ?? nameOf(unit)

/**
 * The unit's id in `Intl`, where a name without a country means the US unit. Example: `milePerGallonUS` →
 * `mile-per-gallon`
 */
const intlIdOf = ({ id, definition }: Unit): string =>
  words(american(definition.variant === 'US' ? id.replace('US', '') : id)).replace(/ /g, '-')

/** Returns a function that gives `Intl`'s name of the unit for a count, or `''` if `Intl` has no usable name. */
export const intlNamer = (
  unit: Unit,
  locale: Locale,
  unitDisplay: 'short' | 'long',
): ((count: number) => string) => {
  try {
    const format = new Intl.NumberFormat(locale.tags, { style: 'unit', unit: intlIdOf(unit), unitDisplay })
    return (count) => {
      const parts = format.formatToParts(count)
      const names = parts.filter((part) => part.type === 'unit')
      // A name that surrounds the number (時速 5 キロ) or includes it (متران, "two metres") cannot be a label.
      return names.length === 1 && parts.some((part) => part.type === 'integer') ? names[0]!.value : ''
    }
  } catch {
    return () => ''
  }
}
