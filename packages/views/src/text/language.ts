import { localeFor, type Locale } from './locale.js'

/** The locale options that all parsing and formatting share. */
export interface LanguageOptions {
  /**
   * The locale in which text is read and written, such as `'de-DE'`.
   * @default that of any preferences, or `'en-US'`
   */
  readonly locale?: string
  /** Packs from `@unitfield/views/languages/*`. The locale picks among them. */
  readonly languages?: readonly LanguagePack[]
}

/**
 * A language pack. Each pack carries the code that applies it, so applications without packs do not bundle that code.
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
