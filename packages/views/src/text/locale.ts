import { boundedCache, cached } from '../units/memoise.js'
import { throwExpected } from '../units/throw-expected.js'
import type { UnitTable, Unit } from '../units/table.js'
import { normalise } from './normalise.js'
import type { Candidate } from './spelling-index.js'

export const DEFAULT_LOCALE = 'en-US'

export interface Locale {
  /** The tags to pass to `Intl`. The last is the default locale, so `Intl` never falls back to the machine's. */
  readonly tags: string[]
  readonly languageCode: string
  readonly region: string
  /** Marks as the parser sees them, after normalising. */
  readonly decimal: string
  readonly group: string
  /** Whether 1234567 is 12,34,567. */
  readonly usesLakhs: boolean
  readonly shownDecimal: string
  /** The locale's digits, if they are not 0 to 9. */
  readonly digits: string[] | undefined
  readonly shownGroup: string
  /** The smallest number that gets a group mark. Spanish, for example, leaves four digits ungrouped. */
  readonly leastGrouped: number
  /** What stands between a number and its percent sign. */
  readonly percentSpace: () => string

  // The rest comes from a language pack.
  readonly sentences?: Readonly<Record<string, string>>
  readonly lexicon?: (table: UnitTable) => (spelling: string) => readonly Candidate[]
  /** Joins a number, which may be `''`, and its unit. */
  readonly write?: (table: UnitTable, unit: Unit, number: string, count: number, long?: boolean) => string
  /** Rewrites the language's "and", "half" and "minus" in figures. */
  readonly reword?: (text: string) => string
  /** Moves a unit that stands before its number, as in `華氏 5 度`, behind it. */
  readonly reorder?: (table: UnitTable, text: string) => string
}

const locales = /* @__PURE__ */ boundedCache<Locale>(100)

/** Validates a locale tag. It also accepts underscores, as servers often write `pt_BR`. */
export const checkLocale = (tag: string): Intl.Locale => {
  try {
    return new Intl.Locale(tag.replaceAll('_', '-'))
  } catch {
    return throwExpected('a locale, such as pt-BR', tag)
  }
}

const createLocale = (tag: string): Locale => {
  const locale = checkLocale(tag)
  // Han numerals are also letters, so the parser could not read them back. Use Latin digits.
  const tags = [`${locale}`.replace('hanidec', 'latn'), DEFAULT_LOCALE]
  const numbers = new Intl.NumberFormat(tags)
  const sample = numbers.formatToParts(1234567.5)
  const part = (type: string): string => sample.find((found) => found.type === type)?.value ?? ''
  const { language, region = '' } = locale.maximize()
  // The Arabic comma could be a decimal mark too, so the parser never accepts it. Group with a space.
  const shownGroup = part('group').replace('،', ' ')
  const digits = [...'0123456789'].map((digit) => numbers.format(Number(digit)))
  let percentSpace: string | undefined
  return {
    tags,
    languageCode: language,
    region,
    decimal: normalise(part('decimal')).text,
    group: normalise(shownGroup).text,
    usesLakhs: [...part('integer')].length === 2,
    shownDecimal: part('decimal'),
    digits: digits[0] === '0' ? undefined : digits,
    shownGroup,
    leastGrouped: [1e3, 1e4].find((number) => numbers.formatToParts(number).length > 1) ?? 1e5,
    percentSpace: () =>
      (percentSpace ??= /\s/.exec(new Intl.NumberFormat(tags, { style: 'percent' }).format(1))?.[0] ?? ''),
  }
}

/** The default locale is written out, because the first `Intl.NumberFormat` on a page takes tens of milliseconds. */
const AMERICAN: Locale = {
  tags: [DEFAULT_LOCALE, DEFAULT_LOCALE],
  languageCode: 'en',
  region: 'US',
  decimal: '.',
  group: ',',
  usesLakhs: false,
  shownDecimal: '.',
  digits: undefined,
  shownGroup: ',',
  leastGrouped: 1000,
  percentSpace: () => '',
}

export const localeFor = (tag = DEFAULT_LOCALE): Locale =>
  tag === DEFAULT_LOCALE ? AMERICAN : cached(locales, tag, createLocale)
