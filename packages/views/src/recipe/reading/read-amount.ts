import { layersOf } from '../../languages/define-language.js'
import type { Locale } from '../../text/locale.js'
import { matchAt } from '../../text/number-patterns.js'
import { isPartOf } from '../../text/sum.js'
import type { Quantity } from '../../units/types.js'
import { COUNT, hasOwnLanguage, kitchenUnit, sameKind, sizeOf, sumOf, tableFor } from '../measures.js'
import { AND_A_HALF, numberAt, skip, SPACES, type NumberFound } from './read-count.js'
import { localePattern } from './words.js'

/** An amount found in normalised text. */
export interface AmountMatch {
  readonly amount: Quantity
  readonly upTo: Quantity | null
  /** "heaped" in "1 heaped tbsp". */
  readonly qualifier: string
  readonly end: number
}

/** Examples: ` heaped `, ` of a `, ` firmly packed ` */
const QUALIFIER =
  / ?(?:of )?(?:an? )?((?:very |slightly |well[- ])?(?:heap(?:ed|ing)|level(?:l?ed)?|rounded|scant|generous|good|big|large|small|full|(?:(?:firmly|lightly|loosely|tightly)[- ])?packed) )?/iy
/** Examples: ` cup(s)`, `Tbs.`, `#`, and the ` (sopa)` of `colher (sopa)` */
const WORD = / ?\p{L}[\p{L}\p{M}]*(?:\(s\))?\.?|#| \(\p{L}+\)/uy
/** The words that can start a unit of several words. Other words could join into a unit by chance: "g r", "c l". */
const STARTS_LONG_UNIT = /^(fl|US|UK|imp|metric|AU|dessert|table|tea)/i
const MOST_UNIT_WORDS = 4
const UNSPACED = / ?\p{sc=Han}{1,3}/uy
const LATIN_BEFORE_UNSPACED = / ?[a-zA-Z]{1,2}(?=\p{Lo})/uy
/** Example: the `-b` of `T-bone`, whose T is no tablespoon */
const WORD_GOES_ON = /['-]\p{L}/uy
/** Example: the `c. à` of `c. à soupe`, which is no cup */
const ROMANCE_SPOON = / ?c\.? ?(?:à|a|de|s\.|c\.|sopa) /iy
const RANGE = / *(?:-|to(?= )|or(?= )) */iy
/** What may stand between the terms of a sum. Examples: ` plus `, `, `, ` less ` */
const JOIN = /* @__PURE__ */ localePattern(
  ({ plus, and }) => String.raw`,? *(?:(${plus}|${and}|\+)|(minus|less))? *`,
  'y',
)
/** Example: the ` de` of `1/4 de xícara` */
const OF = /* @__PURE__ */ localePattern(({ of }) => ` ${of}(?! an? )`, 'y')
/** Example: the ` 500` of `1 kg 500 de pommes` */
const BARE_GRAMS = / ?(\d{3})(?= \p{L}|$)/uy
const MOST_TERMS = 4
/** The least ratio between the ends of a range in two units. Closer ends are a restatement: `225 g - 8 oz`. */
const LEAST_RANGE_ACROSS_UNITS = 1.1

/** In a script with no spaces, a unit runs into the next word. Examples: `斤半`, `克左右`, `g左右` */
function unspacedUnitAt(
  text: string,
  start: number,
  locale: Locale,
): { unit: string; end: number } | undefined {
  const [latin] = matchAt(LATIN_BEFORE_UNSPACED, text, start) ?? []
  const [run = ''] = latin ? [latin] : (matchAt(UNSPACED, text, start) ?? [])
  for (let length = run.length; length >= (latin?.length ?? 1); length--) {
    const unit = kitchenUnit(run.slice(0, length).trim(), locale)
    if (unit) return { unit, end: start + length }
  }
}

/** The longest run of words that is a unit. */
function unitAt(text: string, start: number, locale: Locale): { unit: string; end: number } | undefined {
  let found: ReturnType<typeof unitAt>
  let end = start
  for (let words = 1; words <= MOST_UNIT_WORDS && matchAt(WORD, text, end); words++) {
    end = skip(WORD, text, end)
    const spelling = text.slice(start, end).trim()
    const isLikely = words === 1 ? !matchAt(ROMANCE_SPOON, text, start) : STARTS_LONG_UNIT.test(spelling)
    const unit = (isLikely || (words > 1 && hasOwnLanguage(locale))) && kitchenUnit(spelling, locale)
    if (unit && (isLikely || /spoon|cup/.test(unit)) && !matchAt(WORD_GOES_ON, text, end))
      found = { unit, end }
  }
  return found ?? unspacedUnitAt(text, start, locale)
}

/** A number and perhaps its unit. */
function termAt(text: string, start: number, locale: Locale): AmountMatch | undefined {
  const number = numberAt(text, start, locale)
  if (!number) return
  const afterOf = skip(OF(locale), text, number.end)
  const [lead = '', qualifier = ''] = matchAt(QUALIFIER, text, afterOf) ?? []
  const named = unitAt(text, afterOf + lead.length, locale)
  if (!named)
    return { amount: { value: number.value, unit: COUNT }, upTo: null, qualifier: '', end: number.end }
  const { value: part = 0, end = named.end } = Number.isInteger(number.value)
    ? partAfter(text, named, locale)
    : {}
  return {
    amount: { value: number.value + part, unit: named.unit },
    upTo: null,
    qualifier: qualifier.trim(),
    end,
  }
}

/** Reads a fraction that follows the unit. Examples: `1 kilo y medio`, `1斤半`, `1 kg 500` */
function partAfter(
  text: string,
  { unit, end }: { unit: string; end: number },
  locale: Locale,
): Partial<NumberFound> {
  const afterHalf = skip(AND_A_HALF(locale), text, end)
  // `1 cup and a half cup` has two units.
  if (afterHalf > end && !unitAt(text, afterHalf, locale)) return { value: 0.5, end: afterHalf }
  const [written, grams] =
    (unit === 'kilogram' && hasOwnLanguage(locale) && matchAt(BARE_GRAMS, text, end)) || []
  return written && !unitAt(text, end + written.length, locale)
    ? { value: Number(grams) / 1000, end: end + written.length }
    : {}
}

/** Whether adjacent amounts with no joining word add up. `1 lb 9 oz` does, but `1 cup 250 mL` is a restatement. */
function isSmallerPart(first: Quantity, previous: Quantity, next: Quantity): boolean {
  const table = tableFor(first.unit)!
  return (
    isPartOf(table, table.unit(previous.unit), table.unit(next.unit)) &&
    sizeOf(next) < sizeOf({ ...previous, value: 1 }) * Math.min(1, first.value)
  )
}

/** Reads an amount that may be a sum. Examples: `1lb 9oz`, `1 cup plus 2 tbsp`, `1 cup less 1 tbsp` */
function sumAt(text: string, start: number, locale: Locale): AmountMatch | undefined {
  const first = termAt(text, start, locale)
  if (!first || first.amount.unit === COUNT) return first
  const terms = [first.amount]
  let { end } = first
  while (terms.length < MOST_TERMS) {
    const [joiner = '', plusWord, minusWord] = matchAt(JOIN(locale), text, end) ?? []
    const next = termAt(text, end + joiner.length, locale)
    if (!next || !sameKind(next.amount, first.amount)) break
    if (!plusWord && !minusWord && !isSmallerPart(first.amount, terms.at(-1)!, next.amount)) break
    terms.push({ ...next.amount, value: minusWord ? -next.amount.value : next.amount.value })
    end = next.end
  }
  const amount = terms.length > 1 ? sumOf(terms) : first.amount
  return amount.value > 0 ? { ...first, amount, end } : undefined
}

function isRange(low: Quantity, high: Quantity, joiner: string): boolean {
  if (low.unit === high.unit) return sizeOf(high) > sizeOf(low)
  // `1 cup or 250 mL` gives an alternative.
  return !/or/i.test(joiner) && sameKind(low, high) && sizeOf(high) > sizeOf(low) * LEAST_RANGE_ACROSS_UNITS
}

function rangeJoinerAt(text: string, at: number, locale: Locale): string | undefined {
  const start = skip(SPACES, text, at)
  const word = layersOf(locale)
    .flatMap((layer) => layer.rangeWords ?? [])
    .find(
      (candidate) => text.startsWith(candidate, start) && /^ *\d/.test(text.slice(start + candidate.length)),
    )
  return word ? text.slice(at, start + word.length) : matchAt(RANGE, text, at)?.[0]
}

/** An amount or a range, in the first system that the line gives. */
export function amountAt(text: string, start: number, locale: Locale): AmountMatch | undefined {
  const low = sumAt(text, start, locale)
  const joiner = low && rangeJoinerAt(text, low.end, locale)
  const high = low && joiner && sumAt(text, low.end + joiner.length, locale)
  if (!low || !high) return low
  // In `2-3 tbsp`, the first number takes the unit of the second.
  const amount = low.amount.unit === COUNT ? { ...low.amount, unit: high.amount.unit } : low.amount
  if (!isRange(amount, high.amount, joiner)) return low
  return { amount, upTo: high.amount, qualifier: low.qualifier || high.qualifier, end: high.end }
}
