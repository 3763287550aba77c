import type { Locale } from '../../text/locale.js'
import { EXPONENT, groupedBy, MARKED_DIGITS, matchAt } from '../../text/number-patterns.js'
import { readNumber } from '../../text/read-number.js'
import { fail, type Span } from '../errors.js'

// Finds where a number ends in an expression. `readNumber`, which fields use too, gives its value.

/** A number with no grouping. Examples: `1.5`, `.5`, `2e-3` */
const DECIMAL = /* @__PURE__ */ new RegExp(String.raw`(?:\d+\.?\d*|\.\d+)(?:${EXPONENT})?`, 'iy')
/** Examples: `1,234.5`, `12 345,5` */
const WITH_SEPARATORS = /* @__PURE__ */ new RegExp(
  String.raw`(?:${MARKED_DIGITS}\.?|\.\d+)(?:${EXPONENT})?`,
  'iy',
)
/** Example: `12 345,5` */
const SPACE_GROUPED = /* @__PURE__ */ new RegExp(String.raw`${groupedBy(' ')}(?!\/)(?:[.,]\d+)?`, 'y')
/** Example: the Swiss `12'345.5` */
const APOSTROPHE_GROUPED = /* @__PURE__ */ new RegExp(String.raw`${groupedBy("'")}(?:[.,]\d+)?`, 'y')
/** Examples: `1 1/2`, `1-1/2` */
const MIXED_NUMBER = /\d+(?: +|(-))(\d+)\/(\d+)(?![\d^]|[.,]\d|e[+-]?\d)/y
/** In `1/2 in` and `4/3 π` the fraction is one number, though juxtaposition otherwise binds tighter than `/`. */
const FRACTION_AS_FACTOR = /\d+\/0*[1-9]\d*(?= ?(?!e[+-]?\d)[\p{L}°%'"(√[])/uy
const FRACTION = /\d+\/\d+/y
/** In a list, `1,200` may be one number or two. */
const LIKE_THOUSANDS = /\d{1,3},(\d)\d\d(?!\d)/y
/** Captures the text back to the previous bracket, and matches up to the next one. */
const BETWEEN_BRACKETS = /(?<=([^()[\]]*))[^()[\]]*/y
/** Matches where only spaces and a minus sign come before. */
const AT_START = /(?<=^ *(?:- *)?)/y
const AT_END = / *$/y

export interface NumeralContext {
  /** Whether it follows `/` or `^`, which take only the next number. */
  readonly isDivisorOrExponent: boolean
  readonly isInList: boolean
  /** Whether a plain number here is in a field's unit. See `#hasFieldUnit` in the tokeniser. */
  readonly hasFieldUnit: boolean
  readonly isUnitAt: (at: number) => boolean
  /** Whether the next `length` characters were typed as one, as `½` is. */
  readonly isOneCharacter: (length: number) => boolean
}

/** The text of the number that starts at `at`. */
export function numeralAt(
  text: string,
  at: number,
  locale: Locale,
  context: NumeralContext,
): string | undefined {
  const find = (pattern: RegExp): string | undefined => matchAt(pattern, text, at)?.[0]
  const fraction = find(FRACTION)
  if (fraction && context.isOneCharacter(fraction.length)) return fraction
  const [mixed, dash, top, bottom] = matchAt(MIXED_NUMBER, text, at) ?? []
  const isAlone = (numeral: string): boolean =>
    !!matchAt(AT_START, text, at) && !!matchAt(AT_END, text, at + numeral.length)
  const isAmount = (numeral: string): boolean =>
    context.hasFieldUnit || isAlone(numeral) || context.isUnitAt(at + numeral.length)
  // Among operators, `1-1/4` is a subtraction.
  if (mixed && (!dash || (Number(top) < Number(bottom) && text[at - 1] !== '^' && isAmount(mixed))))
    return mixed
  const commasAreInNumber = locale.decimal === ',' || !context.isInList
  return (
    (context.isDivisorOrExponent ? undefined : find(FRACTION_AS_FACTOR)) ??
    (locale.group === "'" ? find(APOSTROPHE_GROUPED) : undefined) ??
    (commasAreInNumber ? (find(SPACE_GROUPED) ?? find(WITH_SEPARATORS)) : find(DECIMAL))
  )
}

/**
 * Makes a test for a comma in a list that may be a thousands separator. `max(100,200)` is two numbers, but `max(1,000)`
 * and `max(1,200, 5)` are ambiguous.
 */
export function createThousandsCheck(text: string): (at: number) => boolean {
  // Calls come in text order, so caching the current run between brackets keeps the scan linear.
  let stretch = { end: 0, hasSpacedComma: false }
  return (at) => {
    const [, firstDigit] = matchAt(LIKE_THOUSANDS, text, at) ?? []
    if (!firstDigit) return false
    if (at >= stretch.end) {
      const [after, before] = matchAt(BETWEEN_BRACKETS, text, at)!
      stretch = { end: at + after.length, hasSpacedComma: `${before}${after}`.includes(', ') }
    }
    return firstDigit === '0' || stretch.hasSpacedComma
  }
}

export function valueOfNumeral(numeral: string, locale: Locale, span: Span): number {
  const read = readNumber(numeral, 0, locale)
  if (read.ok) return read.value
  if (read.reason === 'out-of-range') fail('domain', 'This number is out of range.', span)
  return fail('syntax', read.reason === 'ambiguous-number' ? AMBIGUOUS_NUMBER : 'This is not a number.', span)
}

export const AMBIGUOUS_NUMBER = 'This number can be read two ways.'
