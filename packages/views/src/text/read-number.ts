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

export function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start
  return pattern.exec(text)
}

const isGrouped = (whole: string, locale: Locale): boolean =>
  IN_THOUSANDS.test(whole) || (locale.usesLakhs && IN_LAKHS.test(whole))

const digitsOf = (text: string): string => text.replace(/\D/g, '')

/** Tells decimal marks from group marks, and gives the digits as JavaScript writes them. */
function resolveMarks(written: string, locale: Locale): { digits?: string; fault?: Reason } {
  const marks = written.replace(/\d+/g, '')
  if (!marks || marks === locale.decimal) return { digits: written.replace(',', '.') }
  if (isGrouped(written, locale)) {
    const isForeignMark = (marks === '.' || marks === ',') && marks !== locale.group
    return isForeignMark ? { fault: 'ambiguous-number' } : { digits: digitsOf(written) }
  }
  const [, whole = '', mark = '', decimals] = AT_LAST_MARK.exec(written) ?? []
  const isDecimalMark = mark && (marks === mark || (!whole.includes(mark) && isGrouped(whole, locale)))
  return isDecimalMark ? { digits: `${digitsOf(whole)}.${decimals}` } : { fault: 'not-a-number' }
}

function valueOfFraction([, whole, top = '', bottom = '']: string[]): number | Reason {
  if (!bottom) return 'incomplete'
  const [numerator, denominator] = [Number(top), Number(bottom)]
  if (denominator === 0 || (whole && numerator >= denominator)) return 'not-a-number'
  return (Number(whole ?? 0) * denominator + numerator) / denominator
}

function valueOfDecimal(
  [, written = '', exponent = '']: string[],
  locale: Locale,
  isLast: boolean,
): number | Reason {
  const { digits = '', fault } = resolveMarks(written, locale)
  if (fault) return fault
  const value = Number(digits + exponent)
  if (isNaN(value)) return isLast ? 'incomplete' : 'not-a-number'
  const isTooSmall = value === 0 && /[1-9]/.test(digits)
  return isTooSmall ? 'out-of-range' : value
}

/** Reads the unsigned number that starts at `start` in normalised text. */
export function readNumber(text: string, start: number, locale: Locale): NumberToken | Refusal {
  const fraction = matchAt(FRACTION, text, start)
  const match = fraction ?? matchAt(locale.group === "'" ? SWISS_DECIMAL : DECIMAL, text, start)
  if (!match) return refuse(start < text.length ? 'not-a-number' : 'incomplete', 0, text.length)
  const end = start + match[0].length
  const value = fraction ? valueOfFraction(match) : valueOfDecimal(match, locale, end === text.length)
  if (typeof value === 'string') return refuse(value, start, end)
  return isFinite(value) ? { ok: true, value, end } : refuse('out-of-range', start, end)
}
