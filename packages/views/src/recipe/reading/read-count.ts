import type { Locale } from '../../text/locale.js'
import { mayBeFraction } from '../../text/fractions.js'
import { FRACTION, groupedBy, MARKED_DIGITS, matchAt } from '../../text/number-patterns.js'
import { readNumber } from '../../text/read-number.js'
import { localePattern } from './words.js'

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
const DIGITS = /* @__PURE__ */ new RegExp(String.raw`${FRACTION}(?![\d.,]*\d)|[.,]?${MARKED_DIGITS}`, 'y')
/** Example: `1 500` in French */
const SPACED_THOUSANDS = /* @__PURE__ */ new RegExp(`${groupedBy(' ')}(?= )`, 'y')
const HAN_COUNTER = '[个個根片瓣颗顆只隻块塊条條勺匙杯碗张把朵斤]|[汤茶]匙'
/** Examples: ` & ` before `1/2`, ` e `, `と` */
const AND_FRACTION = /* @__PURE__ */ localePattern(
  ({ and }) => String.raw`(?: ${and} +|と *)(?=\d+\/\d)`,
  'y',
)
export const AND_A_HALF = /* @__PURE__ */ localePattern(({ andAHalf }) => ` ?${andAHalf}`, 'y')
const HALF = /* @__PURE__ */ localePattern(({ half }) => `(?!半(?!${HAN_COUNTER}))${half}`, 'y')
/** A Han numeral from one to ten (`两` is two) before a counter word. Without one, it starts a name, as in `五花肉`. */
export const HAN_NUMERAL = new RegExp(
  `(?<![一二两兩三四五六七八九十百])[一二两兩三四五六七八九十](?=${HAN_COUNTER})`,
  'uy',
)
/** The Spanish decimal mark of `1'5 kg`. */
const APOSTROPHE_DECIMAL = /\d+'\d\d?(?!\d)/y
/** `03 ovos` is three eggs, but `00 flour` and `0405` count nothing. */
const LEADING_ZERO = /^0(0|\d\d)/
/** Two-digit numerators mark a grade and not a fraction, except over 16 or 32. Examples: `93/7` beef, `21/25` shrimp */
const GRADE = /\d\d ?\/ ?(?!(16|32)$)/
const LARGEST = 1e9

export const SPACES = / */y

/** The index after a match of `pattern` at `at`, or `at` itself if there is no match. */
export const skip = (pattern: RegExp, text: string, at: number): number =>
  at + (matchAt(pattern, text, at)?.[0].length ?? 0)

const valueOfWord = (word: string): number =>
  word.endsWith('half') ? 0.5 : word.split('-').reduce((sum, part) => sum + WORD_VALUES.get(part)!, 0)

function plainNumberAt(text: string, at: number, locale: Locale): NumberFound | undefined {
  const word = matchAt(NUMBER_WORD, text, at)?.[0]
  if (word) return { value: valueOfWord(word.toLowerCase()), end: at + word.length }
  const half = matchAt(HALF(locale), text, at)?.[0]
  if (half) return { value: 0.5, end: at + half.length }
  const numeral = matchAt(HAN_NUMERAL, text, at)?.[0]
  if (numeral) return { value: '一二三四五六七八九十'.indexOf(numeral) + 1 || 2, end: at + 1 }
  const marked = locale.languageCode === 'es' ? matchAt(APOSTROPHE_DECIMAL, text, at)?.[0] : undefined
  if (marked) return { value: Number(marked.replace("'", '.')), end: at + marked.length }
  const spaced = locale.group === ' ' ? matchAt(SPACED_THOUSANDS, text, at) : null
  const written = (spaced ?? matchAt(DIGITS, text, at))?.[0]
  if (!written || LEADING_ZERO.test(written) || GRADE.test(written)) return
  const read = readNumber(written, 0, locale)
  if (read.ok && (!read.fraction || mayBeFraction(read.fraction)) && read.value > 0 && read.value <= LARGEST)
    return { value: read.value, end: at + written.length }
}

/** A number above zero, in digits or English words. */
export function numberAt(text: string, start: number, locale: Locale): NumberFound | undefined {
  const whole = plainNumberAt(text, skip(SPACES, text, start), locale)
  if (!whole || !Number.isInteger(whole.value)) return whole
  const afterHalf = skip(AND_A_HALF(locale), text, whole.end)
  // `2个半` ends in a word for what is counted, which the line must keep.
  if (text[whole.end] === ' ' && afterHalf > whole.end) return { value: whole.value + 0.5, end: afterHalf }
  const afterAnd = skip(AND_FRACTION(locale), text, whole.end)
  const fraction = afterAnd > whole.end && plainNumberAt(text, afterAnd, locale)
  return fraction ? { value: whole.value + fraction.value, end: fraction.end } : whole
}
