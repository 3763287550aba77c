import type { Patterns } from './types.js'

export const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'] as const

/** The plural endings in a name. Example: `[o|os]` in `metr[o|os]` */
const ENDINGS = /\[(.*?)\]/g

/** The pattern for the plural form at `formIndex`. An index past the last form gives the last. */
export function inForm(patterns: Patterns, formIndex: number): string {
  const pattern = patterns.replace(
    ENDINGS,
    (_, endings: string) => endings.split('|')[formIndex] ?? endings.split('|').at(-1)!,
  )
  return pattern.includes('{0}') ? pattern : `{0} ${pattern}`
}

export const inEveryForm = (patterns: Patterns | undefined): string[] =>
  patterns ? [...new Set(PLURAL_FORMS.map((_, formIndex) => inForm(patterns, formIndex)))] : []

export const withoutNumber = (pattern: string): string => pattern.replace(/ ?\{0\} ?/, ' ').trim()

/** Returns a function that gives the index of a count's plural form among the language's forms. */
export function formIndexer({ tags }: { readonly tags: string[] }): (count: number) => number {
  const plurals = new Intl.PluralRules(tags)
  const forms = PLURAL_FORMS.filter((form) => plurals.resolvedOptions().pluralCategories.includes(form))
  return (count) => forms.indexOf(plurals.select(count))
}
