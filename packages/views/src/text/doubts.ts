import { round } from '../units/decimal.js'
import type { Unit } from '../units/table.js'
import type { ParseContext } from './choose-unit.js'
import { refuse, type Refusal } from './errors.js'
import { isCustomary, mayBeFraction, asMixedNumber } from './fractions.js'
import { withLabel } from './label.js'
import type { Fraction } from './read-number.js'
import type { Token } from './tokens.js'
import { writeDecimal } from './write-number.js'

/**
 * Three or more numbers that look like one number with spaces, such as a box's sides pasted from a spreadsheet.
 * Example: `600 400 300`
 */
const SPACED_NUMBERS = /^[1-9]\d\d( [1-9]\d\d){2,}$/
/** A specific gravity whose decimal mark could be read as a thousands mark. Example: `1.050` */
const LIKE_A_GRAVITY = /^1[.,]\d{3}$/

/** A height in feet and inches, written as a decimal. Example: `5.10` for 5 ft 10 in */
const LIKE_A_HEIGHT = /^([4-6])[.,](1[01])(?!\d)/

/** Whether the math reader may still treat the slash as division. `120/80` and `8/256 GB` are pairs, so it may not. */
function mayBeQuotient(fraction: Fraction, hasUnit: boolean): boolean {
  const { top, bottom } = fraction
  if (hasUnit) return bottom < 10 && top >= 20 && (top >= 100 || !asMixedNumber(fraction))
  return bottom <= 12 || top > 999 || bottom > 999 || Math.abs(Math.log2(top / bottom)) >= 2
}

/** Refuses a number that probably does not mean its literal value, and suggests a clear spelling for each meaning. */
export function refuseAmbiguousNumber(
  token: Token,
  unit: Unit | undefined,
  text: string,
  context: ParseContext,
): Refusal | undefined {
  const { locale } = context
  const { number, spelling } = token
  const { fraction, value, start } = number
  const written = text.slice(start, number.end)
  const doubt = (meanings: readonly (string | number)[]): Refusal => {
    const texts = meanings.map((each) => (typeof each === 'string' ? each : writeDecimal(each, 0, locale)))
    return refuse(
      'doubt',
      start,
      token.end,
      [...new Set(texts)].map((each) => (spelling ? withLabel(each, spelling, locale) : each)),
    )
  }

  if (
    fraction &&
    !fraction.isOneCharacter &&
    !(unit ? isCustomary(fraction, unit, spelling, context) : mayBeFraction(fraction))
  ) {
    const mixed = asMixedNumber(fraction)
    const quotient = round(value, 4)
    const meanings = mixed
      ? [`${mixed.whole} ${mixed.top}/${mixed.bottom}`, quotient]
      : [fraction.top, fraction.bottom, quotient]
    return { ...doubt(meanings), isFinal: !mayBeQuotient(fraction, !!spelling) }
  }
  const [, feet, inches] = (unit?.id === 'foot' && LIKE_A_HEIGHT.exec(text.slice(start))) || []
  // A field that shows only feet writes decimals such as `5.10` itself, so it must accept them.
  if (feet && context.fieldUnits.length > 0 && context.fieldUnits.at(-1) !== unit)
    return {
      ...refuse('doubt', start, token.end, [
        `${feet} ft ${inches} in`,
        `${writeDecimal(value, 3, locale)} ft`,
      ]),
      isFinal: true,
    }
  if (locale.group !== ' ' && SPACED_NUMBERS.test(written))
    return { ...doubt([...written.split(' '), value]), isFinal: true }
  if (unit?.id === 'specificGravity' && value > 1000 && LIKE_A_GRAVITY.test(written))
    return { ...doubt([value / 1000, writeDecimal(value, 1, locale)]), isFinal: true }
}
