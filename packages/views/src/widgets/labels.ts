import type { Label } from '../languages/types.js'
import { localeOf, type LanguageOptions } from '../text/language.js'

/** A widget's labels in the language of its locale, with English as the fallback. */
export function inLanguage<Words extends { readonly [Key in Label]?: string }>(
  english: Words,
  options: LanguageOptions,
): Words {
  const { sentences } = localeOf(options)
  return Object.fromEntries(
    Object.entries(english).map(([key, word]) => [key, sentences?.[key] ?? word]),
  ) as Words
}
