import { cached } from '../units/memoise.js'
import { normalise } from './normalise.js'

export const DEFAULT_LOCALE = 'en-US'

export interface Locale {
  /** Ends in the default locale, or `Intl` would fall back on the machine's own. */
  readonly tags: string[]
  readonly isEnglish: boolean
  readonly region: string
  /** Marks as the parser sees them, after normalising. */
  readonly decimal: string
  readonly group: string
  /** Whether 1234567 is 12,34,567. */
  readonly usesLakhs: boolean
  readonly shownDecimal: string
  /** Only where they are not 0 to 9. */
  readonly digits: string[] | undefined
  readonly shownGroup: string
  /** Spanish, for one, leaves four digits ungrouped. */
  readonly leastGrouped: number
}

const locales = new Map<string, Locale>()

function createLocale(tag: string): Locale {
  // Han numerals are letters too, so text could not be read back.
  const tags = [tag.replace('hanidec', 'latn'), DEFAULT_LOCALE]
  const numbers = new Intl.NumberFormat(tags)
  const sample = numbers.formatToParts(1234567.5)
  const part = (type: string): string => sample.find((found) => found.type === type)?.value ?? ''
  const { language, region = '' } = new Intl.Locale(tag).maximize()
  const digits = [...'0123456789'].map((digit) => numbers.format(Number(digit)))
  return {
    tags,
    isEnglish: language === 'en',
    region,
    decimal: normalise(part('decimal')).text,
    group: normalise(part('group')).text,
    usesLakhs: [...part('integer')].length === 2,
    shownDecimal: part('decimal'),
    digits: digits[0] === '0' ? undefined : digits,
    shownGroup: part('group'),
    leastGrouped: [1e3, 1e4].find((number) => numbers.formatToParts(number).length > 1) ?? 1e5,
  }
}

export function localeFor(tag = DEFAULT_LOCALE): Locale {
  // A server may be sent any number of tags.
  if (locales.size > 500) locales.clear()
  return cached(locales, tag, createLocale)
}
