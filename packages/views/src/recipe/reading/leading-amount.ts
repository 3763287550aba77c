import type { Locale } from '../../text/locale.js'
import { matchAt } from '../../text/number-patterns.js'
import { COUNT } from '../measures.js'
import { hasPluralNoun } from '../scaling/nouns.js'
import { amountAt, type AmountMatch } from './read-amount.js'
import { numberAt, skip } from './read-count.js'
import { CONTAINER_NEXT } from './sizes.js'
import { localePattern } from './words.js'

const LENGTH = String.raw`(?:(?:inch(?:es)?|ins?|[cm]m|centimet(?:er|re)s?|foot|feet)\b|")`
/** What follows a number that gives a thing's size: `3-inch`, `5cm`, `3- to 4-pound`, `9x13`. */
const SIZE = new RegExp(
  String.raw`(?:-? ?(?:to|-|or|x|×|by)-? ?[\d./ ]{1,8})?(?:[- ]{0,2}${LENGTH}|- ?(?:ounce|oz|pound|lb|gram|g|kg|kilo|quart|qt|lit(?:er|re)|ml|gallon|pint)\b)`,
  'iy',
)
/** Example: `-ounce cans` */
const PLURAL_THING = /* @__PURE__ */ localePattern(
  ({ packages, pieces }) => `^[^,]{0,30}?(?:${packages}|${pieces})(?<=s)`,
)

/** Example: `2/3 carrots`. Normalising puts a space before a fraction that was typed as one character. */
const FRACTION_OR_RANGE = /(?<!^ | {2})([2-9])\/(\d\d?) ([^,(]+)/y
const ONE = /* @__PURE__ */ localePattern(({ one, notOne }) => `${one}(?= (?!${notOne})\\p{L})`, 'y')
const ARTICLE = /an? /iy
/** Example: the 2 of `2 1/4-ounce envelopes` */
const COUNT_BEFORE_FRACTION = /^ *(\d+) +\d+\//
/** Example: the 2 of `2-3-inch pieces` */
const COUNT_BEFORE_LENGTH = /^(\d+)-[\d/ ]+(?:inch|cm)/
/** A hyphen between a number and a unit that does not indicate a size. Example: `1/2-cup milk` */
const CARELESS_HYPHEN = /-(?=cup|t\w+spoon|tb?sp|(?:pound|ounce|lb|quart)s\b)/iy
/** The remains of a fraction character in the wrong encoding. Without this check, a garbled `1½` would be read as 1. */
const BROKEN_FRACTION = / ?[\uFFFDÂâ]/y
/** Text after a number which shows that the number is not a count. Examples: `2% milk`, `7-up`, `1st`, `10 minutes` */
const PART_OF_NAME =
  /( ?[%°]|-\p{L}|(?!x\b)\p{L}{1,3}\b|[.,/:']\d| ?\/|st\b| (plus|\+) [\d ]| (minutes?|hours?|degrees|servings?|spice)\b)/iuy

/**
 * A range word of a language whose pack is not loaded. The line is left unread, or only one end would scale. Examples:
 * ` bis 3`, ` à 3`
 */
const UNREAD_RANGE = / ?(?:[~〜]|(?:[aào]|bis|tot|till?|do|až|до|ou|oder|eller|tai|ila) ) *\d/iy

const countOf = (value: number, end: number): AmountMatch => ({
  amount: { value, unit: COUNT },
  upTo: null,
  qualifier: '',
  end,
})

const withCharacter = (text: string, at: number, character: string): string =>
  text.slice(0, at) + character + text.slice(at + 1)

/** Reads "a cup of sugar" as 1 cup, but not "a pinch" as an amount. `end` is the index after the article's space. */
function oneOfUnit(text: string, end: number, locale: Locale): AmountMatch | undefined {
  const lastLetter = end - 2
  const found = amountAt(withCharacter(text, lastLetter, '1'), lastLetter, locale)
  return found?.amount.unit === COUNT ? undefined : found
}

/** Reads the language's article as 1 in `un vaso de leche`, but not in `un poco de sal`. */
function oneInOwnLanguage(text: string, start: number, locale: Locale): AmountMatch | undefined {
  const [article] = matchAt(ONE(locale), text, start) ?? []
  if (!article) return
  const lastLetter = start + article.length - 1
  return amountAt(withCharacter(text, lastLetter, '1'), lastLetter, locale)
}

/** Whether a fraction is really a range: `2/3 carrots` means two or three. Only an English singular rules that out. */
function isTwoOrThree(text: string, start: number, locale: Locale): boolean {
  const [, low, high, words] = matchAt(FRACTION_OR_RANGE, text, start) ?? []
  if (!words || Number(high) !== Number(low) + 1 || low === '7') return false
  return locale.languageCode !== 'en' || hasPluralNoun(words)
}

/**
 * The count of a line that starts with a size. It is 1 for `9-inch crust`. With a plural noun, the count is split off
 * the size, as in `2 1/4-ounce envelopes`.
 */
function countOfSizedThings(
  text: string,
  start: number,
  sizeEnd: number,
  locale: Locale,
): AmountMatch | undefined {
  if (!PLURAL_THING(locale).test(text.slice(sizeEnd))) return countOf(1, start)
  const [, count] =
    COUNT_BEFORE_FRACTION.exec(text.slice(start, sizeEnd)) ??
    COUNT_BEFORE_LENGTH.exec(text.slice(start)) ??
    []
  return count ? countOf(Number(count), text.indexOf(count, start) + count.length) : undefined
}

/** `2-400g tins` is two tins, not a range. */
const isCountAndSize = (text: string, { amount, upTo, end }: AmountMatch, locale: Locale): boolean =>
  !!upTo && upTo.value >= 4 * amount.value && !!matchAt(CONTAINER_NEXT(locale), text, end)

/** Reads the amount at `lineStart`. A size (`9-inch`) or a number in a name (`2% milk`) is not taken for the amount. */
export function leadingAmount(text: string, lineStart: number, locale: Locale): AmountMatch | undefined {
  const start = skip(ARTICLE, text, lineStart)
  const number = numberAt(text, start, locale)
  if (!number)
    return start > lineStart ? oneOfUnit(text, start, locale) : oneInOwnLanguage(text, start, locale)
  if (matchAt(SIZE, text, number.end)) return countOfSizedThings(text, start, number.end, locale)

  const unhyphenated = matchAt(CARELESS_HYPHEN, text, number.end)
    ? withCharacter(text, number.end, ' ')
    : text
  const found = amountAt(unhyphenated, start, locale)
  if (!found) return
  if (isCountAndSize(text, found, locale)) return countOf(number.value, number.end)
  const countsNothing =
    found.amount.unit === COUNT &&
    (matchAt(BROKEN_FRACTION, text, found.end) ||
      matchAt(PART_OF_NAME, text, found.end) ||
      isTwoOrThree(text, start, locale) ||
      matchAt(UNREAD_RANGE, text, found.end))
  return countsNothing ? undefined : found
}
