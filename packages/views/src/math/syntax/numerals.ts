import type { Locale } from '../../text/locale.js'
import { EXPONENT, groupedBy, MARKED_DIGITS, matchAt } from '../../text/number-patterns.js'
import { readNumber } from '../../text/read-number.js'
import { fail, type Span } from '../errors.js'

// Where a number ends in an expression. Its value comes from the field's reader.

const DECIMAL = /* @__PURE__ */ new RegExp(String.raw`(?:\d+\.?\d*|\.\d+)(?:${EXPONENT})?`, 'iy')
/** Examples: `1,234.5`, `12 345,5` */
const WITH_SEPARATORS = /* @__PURE__ */ new RegExp(
  String.raw`(?:${MARKED_DIGITS}\.?|\.\d+)(?:${EXPONENT})?`,
  'iy',
)
const SPACE_GROUPED = /* @__PURE__ */ new RegExp(String.raw`${groupedBy(' ')}(?!\/)(?:[.,]\d+)?`, 'y')
const APOSTROPHE_GROUPED = /* @__PURE__ */ new RegExp(String.raw`${groupedBy("'")}(?:[.,]\d+)?`, 'y')
/** `1 1/2`, and the builder's `1-1/2`. */
const MIXED_NUMBER = /\d+(?: +|(-))(\d+)\/(\d+)(?![\d^]|[.,]\d|e[+-]?\d)/y
/** In `1/2 in` and `4/3 π` the fraction is one number, though juxtaposition otherwise binds tighter than `/`. */
const FRACTION_AS_FACTOR = /\d+\/0*[1-9]\d*(?= ?(?!e[+-]?\d)[\p{L}°%'"(√[])/uy
const FRACTION = /\d+\/\d+/y
/** In a list, `1,200` may be one number or two. */
const LIKE_THOUSANDS = /\d{1,3},(\d)\d\d(?!\d)/y
/** The text between the brackets on either side of a place. */
const BETWEEN_BRACKETS = /(?<=([^()[\]]*))[^()[\]]*/y
const AT_START = /(?<=^ *(?:- *)?)/y
const AT_END = / *$/y

export interface NumeralContext {
  /** Whether it follows `/` or `^`, which take only the next number. */
  readonly isDivisorOrExponent: boolean
  readonly isInList: boolean
  /** Whether a bare number there is in a field's unit, as one outside brackets is, or any in a field of inches. */
  readonly hasFieldUnit: boolean
  readonly isUnitAt: (at: number) => boolean
  /** Whether a stretch of the text was typed as one character, as `½` is. */
  readonly isOneCharacter: (length: number) => boolean
}

/** The text of the number at a place. */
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

/** `max(100,200)` is two numbers. Nobody writes `000` alone, or spaces only some of a list's commas. */
export function createThousandsCheck(text: string): (at: number) => boolean {
  // Places are asked about in order, so each stretch between brackets is searched once.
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
