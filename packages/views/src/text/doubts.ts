import { round } from '../units/decimal.js'
import type { Unit } from '../units/table.js'
import type { ParseContext } from './choose-unit.js'
import { refuse, type Refusal } from './errors.js'
import { isCustomary, mayBeFraction, withLostSpace } from './fractions.js'
import { withLabel } from './label.js'
import type { Fraction } from './read-number.js'
import type { Token } from './tokens.js'
import { writeDecimal } from './write-number.js'

/** Three sides of a box, as a spreadsheet's cells paste. Example: `600 400 300` */
const THREE_FIGURES = /^[1-9]\d\d( [1-9]\d\d){2,}$/
/** A gravity of 1.050, with a mark that may make it a thousand. */
const LIKE_A_GRAVITY = /^1[.,]\d{3}$/

/** Five feet and ten inches, written as a decimal. */
const LIKE_A_HEIGHT = /^([4-6])[.,](1[01])(?!\d)/

/** Whether an expression may still divide them. `120/80` and `8/256 GB` are pairs to a calculator too. */
function mayBeQuotient(fraction: Fraction, hasUnit: boolean): boolean {
  const { top, bottom } = fraction
  if (hasUnit) return bottom < 10 && top >= 20 && (top >= 100 || !withLostSpace(fraction))
  return bottom <= 12 || top > 999 || bottom > 999 || Math.abs(Math.log2(top / bottom)) >= 2
}

/** Refuses a number that has a likelier meaning than its value, and shows how to write each. */
export function doubtAboutNumber(
  token: Token,
  unit: Unit | undefined,
  text: string,
  setting: ParseContext,
): Refusal | undefined {
  const { locale } = setting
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
    !(unit ? isCustomary(fraction, unit, spelling, setting) : mayBeFraction(fraction))
  ) {
    const mixed = withLostSpace(fraction)
    const quotient = round(value, 4)
    const meanings = mixed
      ? [`${mixed.whole} ${mixed.top}/${mixed.bottom}`, quotient]
      : [fraction.top, fraction.bottom, quotient]
    return { ...doubt(meanings), isFinal: !mayBeQuotient(fraction, !!spelling) }
  }
  const [, feet, inches] = (unit?.id === 'foot' && LIKE_A_HEIGHT.exec(text.slice(start))) || []
  // A field in feet alone writes such decimals itself.
  if (feet && setting.fieldUnits.length > 0 && setting.fieldUnits.at(-1) !== unit)
    return {
      ...refuse('doubt', start, token.end, [
        `${feet} ft ${inches} in`,
        `${writeDecimal(value, 3, locale)} ft`,
      ]),
      isFinal: true,
    }
  if (locale.group !== ' ' && THREE_FIGURES.test(written))
    return { ...doubt([...written.split(' '), value]), isFinal: true }
  if (unit?.id === 'specificGravity' && value > 1000 && LIKE_A_GRAVITY.test(written))
    return { ...doubt([value / 1000, writeDecimal(value, 1, locale)]), isFinal: true }
}
