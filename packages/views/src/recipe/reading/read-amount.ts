import type { Locale } from '../text/locale.js'
import { matchAt, readNumber } from '../text/read-number.js'
import type { Quantity } from '../units/types.js'
import { COUNT, kitchenUnit, sameKind, sizeOf, sumOf } from './measures.js'

/** An amount found in normalised text. */
export interface Found {
  readonly amount: Quantity
  readonly upTo: Quantity | null
  /** "heaped" in "1 heaped tbsp". */
  readonly qualifier: string
  readonly end: number
}

const ONES =
  'half one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  )
const TENS = 'twenty thirty forty fifty sixty'.split(' ')
const NUMBER_WORD = new RegExp(
  `(one[- ]half|(?:${TENS.join('|')})(?:-(?:${ONES.slice(1, 10).join('|')}))?|${ONES.join('|')})(?= )(?! (and|&) half| spice| (third|quarter|fourth|eighth|hundred|thousand))`,
  'iy',
)
/** The extent of a number. Unlike in a field, `1 400g tin` is not 1,400 g. */
const DIGITS = /(?:\d+(?: +|- ?))?\d+ ?\/ ?\d+(?![\d.,]*\d)|\d*(?:[.,]\d+)+|\d+/y
const SPACED_THOUSANDS = /\d{1,3}(?: \d{3})+(?= )/y
const AND_FRACTION = / (?:and|&) +(?=\d+\/\d|a half)(a half)?/iy
const QUALIFIER =
  / ?(?:of )?(?:an? )?((?:very |slightly |well[- ])?(?:heap(?:ed|ing)|level(?:l?ed)?|rounded|scant|generous|good|big|large|small|full|(?:(?:firmly|lightly|loosely|tightly)[- ])?packed) )?/iy
const WORD = / ?\p{L}[\p{L}\p{M}]*(?:\(s\))?\.?|#/uy
const RANGE = / *(?:-|to(?= )|or(?= )) */iy
const JOIN = /,? *(?:(plus|\+|and|&)|(minus|less))? */iy

export const skip = (pattern: RegExp, text: string, at: number): number =>
  at + (matchAt(pattern, text, at)?.[0].length ?? 0)

const valueOfWord = (word: string): number =>
  word.endsWith('half')
    ? 0.5
    : word
        .split('-')
        .reduce(
          (sum, part) => sum + (TENS.includes(part) ? 20 + 10 * TENS.indexOf(part) : ONES.indexOf(part)),
          0,
        )

export function numberAt(
  text: string,
  start: number,
  locale: Locale,
): { value: number; end: number } | undefined {
  const at = skip(/ */y, text, start)
  const word = matchAt(NUMBER_WORD, text, at)?.[0]
  const written =
    word ?? ((locale.group === ' ' && matchAt(SPACED_THOUSANDS, text, at)) || matchAt(DIGITS, text, at))?.[0]
  // 00 is a kind of flour.
  if (!written || /^0\d/.test(written)) return
  const read = word ? { value: valueOfWord(word.toLowerCase()) } : readNumber(written, 0, locale)
  if (Array.isArray(read) || !read.value || read.value > 1e9) return
  const end = at + written.length
  const more = Number.isInteger(read.value) && matchAt(AND_FRACTION, text, end)
  const fraction =
    more &&
    (more[1] ? { value: 0.5, end: end + more[0].length } : numberAt(text, end + more[0].length, locale))
  return fraction ? { value: read.value + fraction.value, end: fraction.end } : { value: read.value, end }
}

/** The longest run of up to three words that is a unit. */
function unitAt(text: string, start: number, locale: Locale): { unit: string; end: number } | undefined {
  let found: ReturnType<typeof unitAt>
  for (let words = 0, end = start; words < 3 && end < (end = skip(WORD, text, end)); words++) {
    const spelling = text.slice(start, end).trim()
    // Run together, two words could spell a unit by chance: "g r", "c l".
    const unit =
      (!words || /^(fl|US|UK|imp|metric|AU|dessert|table|tea)/i.test(spelling)) &&
      kitchenUnit(spelling, locale)
    // The T of a T-bone is no tablespoon.
    if (unit && !/^['-]\p{L}/u.test(text.slice(end, end + 2))) found = { unit, end }
  }
  return found
}

/** A number and perhaps its unit. */
function termAt(text: string, start: number, locale: Locale): Found | undefined {
  const number = numberAt(text, start, locale)
  if (!number) return
  const [lead = '', qualifier = ''] = matchAt(QUALIFIER, text, number.end) ?? []
  const named = unitAt(text, number.end + lead.length, locale)
  return {
    amount: { value: number.value, unit: named?.unit ?? COUNT },
    upTo: null,
    qualifier: named ? qualifier.trim() : '',
    end: named?.end ?? number.end,
  }
}

/** `1lb 9oz`, `1 cup plus 2 tbsp`, `1 cup less 1 tbsp`. */
function sumAt(text: string, start: number, locale: Locale): Found | undefined {
  const first = termAt(text, start, locale)
  if (!first || first.amount.unit === COUNT) return first
  const terms = [first.amount]
  let { end } = first
  while (terms.length < 4) {
    const [joiner = '', plus, minus] = matchAt(JOIN, text, end) ?? []
    const next = termAt(text, end + joiner.length, locale)
    if (!next || !sameKind(next.amount, first.amount)) break
    // With no word between them, only 1 lb 9 oz and its like add up: `1 cup 250 mL` says one thing twice.
    const customary = /^(pound ounce|kilogram gram|pint\w+ fluid\w+|(cup|tablespoon)\w+ \w+spoon\w+)$/.test(
      `${terms.at(-1)!.unit} ${next.amount.unit}`,
    )
    if (
      !plus &&
      !minus &&
      !(
        customary &&
        sizeOf(next.amount) <
          sizeOf({ ...terms.at(-1)!, value: 1 }) *
            (/^cup/.test(first.amount.unit) ? Math.min(1, first.amount.value) : 1)
      )
    )
      break
    terms.push({ ...next.amount, value: next.amount.value * (minus ? -1 : 1) })
    end = next.end
  }
  const amount = terms[1] ? sumOf(terms) : first.amount
  return amount.value > 0 ? { ...first, amount, end } : undefined
}

/** An amount or a range, in the first system that the line gives. */
export function amountAt(text: string, start: number, locale: Locale): Found | undefined {
  const low = sumAt(text, start, locale)
  const dash = low && matchAt(RANGE, text, low.end)?.[0]
  const high = low && dash && sumAt(text, low.end + dash.length, locale)
  if (!low || !high) return low
  const amount = low.amount.unit === COUNT ? { ...low.amount, unit: high.amount.unit } : low.amount
  // `1 cup or 250 mL` gives an alternative, not a range.
  const alternative = /or/i.test(dash) && amount.unit !== high.amount.unit
  return !alternative &&
    sameKind(amount, high.amount) &&
    sizeOf(high.amount) > sizeOf(amount) * 1.1 ** +(amount.unit !== high.amount.unit)
    ? { amount, upTo: high.amount, qualifier: low.qualifier || high.qualifier, end: high.end }
    : low
}
