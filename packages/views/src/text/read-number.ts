import { refuse, type Reason, type Refusal } from './errors.js'
import type { Locale } from './locale.js'
import { EXPONENT, FRACTION, groupAfter, matchAt } from './number-patterns.js'

export interface Fraction {
  readonly whole?: number
  readonly top: number
  readonly bottom: number
  /** Whether it was typed as one character, as `½` is. */
  readonly isOneCharacter?: boolean
}

export interface NumberToken {
  readonly ok: true
  readonly value: number
  /** The place value of the last digit: 0.1 for `1.5`, and a quarter for `1 1/4`. */
  readonly step: number
  readonly fraction?: Fraction
  readonly start: number
  readonly end: number
}

type NumberValue = Pick<NumberToken, 'value' | 'step' | 'fraction'>

/** Digits and marks, then an exponent. Examples: `1.234,5`, `12 345`, `1e-3`, and the unfinished `1e` */
const decimalWith = (groupMarks: string): RegExp =>
  new RegExp(String.raw`([\d.,]+(?:${groupAfter(groupMarks)}[\d.,]*)*)(${EXPONENT}|e[+-]?$)?`, 'iy')
const DECIMAL = /* @__PURE__ */ decimalWith(' ')
const SWISS_DECIMAL = /* @__PURE__ */ decimalWith(" '")
const WHOLE_FRACTION = /* @__PURE__ */ new RegExp(FRACTION, 'y')
/** Example: `1 1/` */
const UNFINISHED_FRACTION = /(?:\d+(?: +|- ?))?\d+ ?\/ ?$/y
/** Example: `1,234,567` */
const IN_THOUSANDS = /^[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*$/
/** Example: `12,34,567` */
const IN_LAKHS = /^[1-9]\d?(,\d\d)+,\d{3}$/
/** Splits a number at its last dot or comma. Example: `1.234`, `,` and `5` in `1.234,5` */
const AT_LAST_MARK = /^(.*)([.,])(\d*)$/

const isGrouped = (whole: string, locale: Locale): boolean =>
  IN_THOUSANDS.test(whole) || (locale.usesLakhs && IN_LAKHS.test(whole))

const digitsOf = (text: string): string => text.replace(/\D/g, '')

/** Tells decimal marks from group marks. */
const valueOfDecimal = ([, written = '', exponent = '']: string[], locale: Locale): NumberValue | Reason => {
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
  const places = digits.split('.')[1]?.length ?? 0
  return isTooSmall ? 'out-of-range' : { value, step: 10 ** (Number(exponent.slice(1)) - places) }
}

function valueOfFraction([, ...written]: string[]): NumberValue | Reason {
  const [whole, top = 0, bottom = 0] = written.map((digits) => (digits ? Number(digits) : undefined))
  if (bottom === 0 || (whole !== undefined && top >= bottom)) return 'not-a-number'
  if (!isFinite(top + bottom)) return 'out-of-range'
  return { value: ((whole ?? 0) * bottom + top) / bottom, step: 1 / bottom, fraction: { whole, top, bottom } }
}

/** Reads the unsigned number that starts at `start` in normalised text. */
export function readNumber(text: string, start: number, locale: Locale): NumberToken | Refusal {
  if (matchAt(UNFINISHED_FRACTION, text, start)) return refuse('incomplete', start, text.length)
  const fraction = matchAt(WHOLE_FRACTION, text, start)
  const match = fraction ?? matchAt(locale.group === "'" ? SWISS_DECIMAL : DECIMAL, text, start)
  if (!match) return refuse(start < text.length ? 'not-a-number' : 'incomplete', 0, text.length)
  const end = start + match[0].length
  const figure = fraction ? valueOfFraction(match) : valueOfDecimal(match, locale)
  if (figure === 'incomplete' && end < text.length) return refuse('not-a-number', start, end)
  if (typeof figure === 'string') return refuse(figure, start, end)
  return isFinite(figure.value) ? { ok: true, ...figure, start, end } : refuse('out-of-range', start, end)
}
