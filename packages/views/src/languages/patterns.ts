import type { Patterns } from './types.js'

export const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'] as const

const ENDINGS = /\[(.*?)\]/g

/** The pattern for one plural form, by its place among those that the language has. Any beyond them is the last. */
export function inForm(patterns: Patterns, place: number): string {
  const pattern = patterns.replace(
    ENDINGS,
    (_, endings: string) => endings.split('|')[place] ?? endings.split('|').at(-1)!,
  )
  return pattern.includes('{0}') ? pattern : `{0} ${pattern}`
}

export const inEveryForm = (patterns: Patterns | undefined): string[] =>
  patterns ? [...new Set(PLURAL_FORMS.map((_, place) => inForm(patterns, place)))] : []

export const withoutNumber = (pattern: string): string => pattern.replace(/ ?\{0\} ?/, ' ').trim()

/** Gives the place of a count's plural form among those that the language has. */
export function formIndexer({ tags }: { readonly tags: string[] }): (count: number) => number {
  const plurals = new Intl.PluralRules(tags)
  const forms = PLURAL_FORMS.filter((form) => plurals.resolvedOptions().pluralCategories.includes(form))
  return (count) => forms.indexOf(plurals.select(count))
}
