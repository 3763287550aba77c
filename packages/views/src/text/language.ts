import { localeFor, type Locale } from './locale.js'

/** What reading and writing depend on, wherever they are done. */
export interface LanguageOptions {
  readonly locale?: string
  /** Packs from `@unitfield/views/languages/*`. The locale picks among them. */
  readonly languages?: readonly LanguagePack[]
}

/**
 * Any language pack. It brings the code that applies it, so that nobody else ships that.
 * @example
 * const loaded: LanguagePack[] = [de]
 */
export interface LanguagePack {
  readonly locale: string
  readonly apply: (locale: never, languages: never) => unknown
}

export const localeOf = ({ locale, languages }: LanguageOptions): Locale => {
  const plain = localeFor(locale)
  return (languages?.[0]?.apply(plain as never, languages as never) as Locale | undefined) ?? plain
}
