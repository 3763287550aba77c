import type { Locale } from '../../text/locale.js'
import { matchAt, readNumber } from '../../text/read-number.js'

export interface NumberFound {
  readonly value: number
  readonly end: number
}

const ONES = 'one two three four five six seven eight nine'.split(' ')
const TEENS = 'ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(' ')
const TENS = 'twenty thirty forty fifty sixty'.split(' ')
const WORD_VALUES = new Map([
  ...[...ONES, ...TEENS].map((word, index) => [word, index + 1] as const),
  ...TENS.map((word, index) => [word, 20 + 10 * index] as const),
])

/** Examples: `half and half`, `five spice`, `two thirds` */
const NOT_A_COUNT = String.raw`(?! (and|&) half| spice| (third|quarter|fourth|eighth|hundred|thousand))`
/** Examples: `one-half`, `twenty-four`, `three` */
const NUMBER_WORD = new RegExp(
  `(one[- ]half|half|(?:${TENS.join('|')})(?:-(?:${ONES.join('|')}))?|${[...ONES, ...TEENS].join('|')})(?= )${NOT_A_COUNT}`,
  'iy',
)
/** Examples: `1 1/2`, `0.5`, `400`. Unlike in a field, `1 400g tin` is not 1,400 g. */
const DIGITS = /(?:\d+(?: +|- ?))?\d+ ?\/ ?\d+(?![\d.,]*\d)|\d*(?:[.,]\d+)+|\d+/y
/** Example: `1 500` in French */
const SPACED_THOUSANDS = /\d{1,3}(?: \d{3})+(?= )/y
/** Examples: ` and a half`, ` & 1/2`, `と1/2` */
const AND_FRACTION = /(?: (?:and|&) +|と *)(?=\d+\/\d|a half)(a half)?/iy
/** Example: the `00` of `00 flour` */
const LEADING_ZERO = /^0\d/
const LARGEST = 1e9

export const SPACES = / */y

/** Where a pattern ends, or `at` if it is not there. */
export const skip = (pattern: RegExp, text: string, at: number): number =>
  at + (matchAt(pattern, text, at)?.[0].length ?? 0)

const valueOfWord = (word: string): number =>
  word.endsWith('half') ? 0.5 : word.split('-').reduce((sum, part) => sum + WORD_VALUES.get(part)!, 0)

function plainNumberAt(text: string, at: number, locale: Locale): NumberFound | undefined {
  const word = matchAt(NUMBER_WORD, text, at)?.[0]
  if (word) return { value: valueOfWord(word.toLowerCase()), end: at + word.length }
  const spaced = locale.group === ' ' ? matchAt(SPACED_THOUSANDS, text, at) : null
  const written = (spaced ?? matchAt(DIGITS, text, at))?.[0]
  if (!written || LEADING_ZERO.test(written)) return
  const read = readNumber(written, 0, locale)
  if (read.ok && read.value > 0 && read.value <= LARGEST)
    return { value: read.value, end: at + written.length }
}

/** A number above zero, in digits or English words. */
export function numberAt(text: string, start: number, locale: Locale): NumberFound | undefined {
  const whole = plainNumberAt(text, skip(SPACES, text, start), locale)
  const [and, half] = (whole && Number.isInteger(whole.value) && matchAt(AND_FRACTION, text, whole.end)) || []
  if (!whole || !and) return whole
  const afterAnd = whole.end + and.length
  const fraction = half ? { value: 0.5, end: afterAnd } : numberAt(text, afterAnd, locale)
  return fraction ? { value: whole.value + fraction.value, end: fraction.end } : whole
}
