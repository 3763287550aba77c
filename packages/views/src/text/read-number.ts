import { gcd } from '../units/ratio.js'
import { refuse, type Reason, type Refusal } from './errors.js'
import type { Locale } from './locale.js'

export interface NumberToken {
  readonly ok: true
  readonly value: number
  readonly end: number
}

/** Examples: `3/4`, `1 1/2`, `1-1/2`, and the unfinished `1 1/` */
const FRACTION = /(?:(\d+)(?: +|- ?))?(\d+) ?\/ ?(\d+|$)/y
/** Digits and marks, then an exponent. Examples: `1.234,5`, `12 345`, `1e-3`, and the unfinished `1e` */
const DECIMAL = /([\d.,]+(?: \d{3}(?!\d)[\d.,]*)*)(e[+-]?\d+|e[+-]?$)?/iy
/** The same, with the Swiss group mark. Example: `1'000` */
const SWISS_DECIMAL = /([\d.,]+(?:[ ']\d{3}(?!\d)[\d.,]*)*)(e[+-]?\d+|e[+-]?$)?/iy
/** Example: `1,234,567` */
const IN_THOUSANDS = /^[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*$/
/** Example: `12,34,567` */
const IN_LAKHS = /^[1-9]\d?(,\d\d)+,\d{3}$/
const AT_LAST_MARK = /^(.*)([.,])(\d*)$/

export const matchAt = (pattern: RegExp, text: string, start: number): RegExpExecArray | null => {
  pattern.lastIndex = start
  return pattern.exec(text)
}

const isGrouped = (whole: string, locale: Locale): boolean =>
  IN_THOUSANDS.test(whole) || (locale.usesLakhs && IN_LAKHS.test(whole))

const digitsOf = (text: string): string => text.replace(/\D/g, '')

/** Tells decimal marks from group marks. */
const valueOfDecimal = ([, written = '', exponent = '']: string[], locale: Locale): number | Reason => {
  const marks = written.replace(/\d/g, '')
  const [, whole = '', mark = '', decimals] = AT_LAST_MARK.exec(written) ?? []
  let digits = digitsOf(written)
  if (marks !== locale.decimal && isGrouped(written, locale)) {
    const isForeignMark = marks === mark && mark !== locale.group
    if (isForeignMark) return 'ambiguous-number'
  } else if (marks) {
    const isDecimalMark = mark && (marks === mark || (!whole.includes(mark) && isGrouped(whole, locale)))
    if (!isDecimalMark) return 'not-a-number'
    digits = `${digitsOf(whole)}.${decimals}`
  }
  const value = Number(digits + exponent)
  if (isNaN(value)) return 'incomplete'
  const isTooSmall = value === 0 && /[1-9]/.test(digits)
  return isTooSmall ? 'out-of-range' : value
}

const valueOfFraction = (
  [, whole, top = '', bottom = '']: string[],
  denominators?: readonly number[],
): number | Reason => {
  if (!bottom) return 'incomplete'
  const [numerator, denominator] = [Number(top), Number(bottom)]
  if (denominator === 0 || (whole && numerator >= denominator)) return 'not-a-number'
  // Nobody measures in ninetieths: 135/90 and 110/220 are two readings.
  const isOnRuler =
    denominator <= 12 ||
    1024 % denominator === 0 ||
    (numerator < denominator && denominators?.includes(denominator))
  if (!isOnRuler && (numerator > denominator || gcd(BigInt(top), BigInt(bottom)) > 1)) return 'several'
  return (Number(whole ?? 0) * denominator + numerator) / denominator
}

/** Reads the unsigned number that starts at `start` in normalised text. */
export const readNumber = (
  text: string,
  start: number,
  locale: Locale,
  denominators?: readonly number[],
): NumberToken | Refusal => {
  const fraction = matchAt(FRACTION, text, start)
  const match = fraction ?? matchAt(locale.group === "'" ? SWISS_DECIMAL : DECIMAL, text, start)
  if (!match) return refuse(start < text.length ? 'not-a-number' : 'incomplete', 0, text.length)
  const end = start + match[0].length
  const value = fraction ? valueOfFraction(match, denominators) : valueOfDecimal(match, locale)
  if (value === 'incomplete' && end < text.length) return refuse('not-a-number', start, end)
  if (typeof value === 'string') return refuse(value, start, end)
  return isFinite(value) ? { ok: true, value, end } : refuse('out-of-range', start, end)
}
