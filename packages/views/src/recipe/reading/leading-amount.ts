import type { Locale } from '../../text/locale.js'
import { matchAt } from '../../text/number-patterns.js'
import { COUNT } from '../measures.js'
import { hasPluralNoun } from '../scaling/nouns.js'
import { amountAt, type Found } from './read-amount.js'
import { numberAt, skip } from './read-count.js'
import { CONTAINER_NEXT } from './sizes.js'
import { inWords } from './words.js'

const LENGTH = String.raw`(?:(?:inch(?:es)?|ins?|[cm]m|centimet(?:er|re)s?|foot|feet)\b|")`
/** What follows a number that gives a thing's size: `3-inch`, `5cm`, `3- to 4-pound`, `9x13`. */
const SIZE = new RegExp(
  String.raw`(?:-? ?(?:to|-|or|x|×|by)-? ?[\d./ ]{1,8})?(?:[- ]{0,2}${LENGTH}|- ?(?:ounce|oz|pound|lb|gram|g|kg|kilo|quart|qt|lit(?:er|re)|ml|gallon|pint)\b)`,
  'iy',
)
/** Example: `-ounce cans` */
const PLURAL_THING = /* @__PURE__ */ inWords(
  ({ packages, pieces }) => `^[^,]{0,30}?(?:${packages}|${pieces})(?<=s)`,
)

/** Example: `2/3 carrots`. Normalising puts a space before a fraction that was typed as one character. */
const NEAR_FIGURES = /(?<!^ | {2})([2-9])\/(\d\d?) ([^,(]+)/y
const ONE = /* @__PURE__ */ inWords(({ one, notOne }) => `${one}(?= (?!${notOne})\\p{L})`, 'y')
const ARTICLE = /an? /iy
/** Example: the 2 of `2 1/4-ounce envelopes` */
const COUNT_BEFORE_FRACTION = /^ *(\d+) +\d+\//
/** Example: the 2 of `2-3-inch pieces` */
const COUNT_BEFORE_LENGTH = /^(\d+)-[\d/ ]+(?:inch|cm)/
/** A hyphen that makes no size. Example: `1/2-cup milk` */
const CARELESS_HYPHEN = /-(?=cup|t\w+spoon|tb?sp|(?:pound|ounce|lb|quart)s\b)/iy
/** What is left of a fraction that was decoded wrongly on its way here: 1½ must not be read as 1. */
const BROKEN_FRACTION = / ?[\uFFFDÂâ]/y
/** What follows a number that counts nothing. Examples: `2% milk`, `7-up`, `1st`, `10 minutes` */
const PART_OF_NAME =
  /( ?[%°]|-\p{L}|(?!x\b)\p{L}{1,3}\b|[.,/:']\d| ?\/|st\b| (plus|\+) [\d ]| (minutes?|hours?|degrees|servings?|spice)\b)/iuy

/** Half of a range in a language with no pack must not scale alone. Examples: ` bis 3`, ` à 3` */
const UNREAD_RANGE = / ?(?:[~〜]|(?:[aào]|bis|tot|till?|do|až|до|ou|oder|eller|tai|ila) ) *\d/iy

const countOf = (value: number, end: number): Found => ({
  amount: { value, unit: COUNT },
  upTo: null,
  qualifier: '',
  end,
})

const withCharacter = (text: string, at: number, character: string): string =>
  text.slice(0, at) + character + text.slice(at + 1)

/** "A cup of sugar" gives an amount, where "a pinch" does not. `end` is where the article and its space end. */
function oneOfUnit(text: string, end: number, locale: Locale): Found | undefined {
  const lastLetter = end - 2
  const found = amountAt(withCharacter(text, lastLetter, '1'), lastLetter, locale)
  return found?.amount.unit === COUNT ? undefined : found
}

/** `un vaso de leche`, but not `un poco de sal`. */
function oneInOwnLanguage(text: string, start: number, locale: Locale): Found | undefined {
  const [article] = matchAt(ONE(locale), text, start) ?? []
  if (!article) return
  const lastLetter = start + article.length - 1
  return amountAt(withCharacter(text, lastLetter, '1'), lastLetter, locale)
}

/** `2/3 carrots` is two or three of them. Only an English singular shows that it is a fraction. */
function isTwoOrThree(text: string, start: number, locale: Locale): boolean {
  const [, low, high, words] = matchAt(NEAR_FIGURES, text, start) ?? []
  if (!words || Number(high) !== Number(low) + 1 || low === '7') return false
  return locale.languageCode !== 'en' || hasPluralNoun(words)
}

/** A line that starts with a size is one such thing, unless the thing is a plural and a count runs into the size. */
function countOfSizedThings(text: string, start: number, sizeEnd: number, locale: Locale): Found | undefined {
  if (!PLURAL_THING(locale).test(text.slice(sizeEnd))) return countOf(1, start)
  const [, count] =
    COUNT_BEFORE_FRACTION.exec(text.slice(start, sizeEnd)) ??
    COUNT_BEFORE_LENGTH.exec(text.slice(start)) ??
    []
  return count ? countOf(Number(count), text.indexOf(count, start) + count.length) : undefined
}

/** `2-400g tins` is two tins, not a range. */
const isCountAndSize = (text: string, { amount, upTo, end }: Found, locale: Locale): boolean =>
  !!upTo && upTo.value >= 4 * amount.value && !!matchAt(CONTAINER_NEXT(locale), text, end)

/** Tells an amount from a size, and from a number that is part of a name. */
export function leadingAmount(text: string, lineStart: number, locale: Locale): Found | undefined {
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
