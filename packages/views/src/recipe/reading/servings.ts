import type { Locale } from '../../text/locale.js'
import { normalise } from '../../text/normalise.js'
import { matchAt } from '../../text/number-patterns.js'
import { finite, throwExpected } from '../../units/throw-expected.js'
import { numberAt } from './read-count.js'
import { isSizeOrName } from './sizes.js'

/** A number, or schema.org's `recipeYield`. */
export type Servings = number | string | readonly (number | string)[]

/** Where a number may start: at a digit, or at a word with the initial of an English number. Examples: `4`, `six` */
const NUMBER_START = /(?<![\d.,/-])\d|\b(?=[efnost])/gi
/** Examples: ` dozen` in `2 dozen`, `-3 dozen` in `2-3 dozen` */
const DOZEN = /(?: ?(?:-|to) ?\d+)? dozen/iy
const LONGEST_YIELD = 200

/** The first number that is not a size. For a range such as `4-6`, that is the lower end. */
function numberIn(written: string, locale: Locale): number | undefined {
  const { text } = normalise(written.slice(0, LONGEST_YIELD), locale.decimal)
  for (const { index } of text.matchAll(NUMBER_START)) {
    const number = numberAt(`${text} `, index, locale)
    if (number && !isSizeOrName(text, index, number.end))
      return number.value * (matchAt(DOZEN, text, number.end) ? 12 : 1)
  }
}

export function checkServings(servings: number): number {
  return finite(servings) > 0 ? servings : throwExpected('servings above zero', servings)
}

export function readServings(given: Servings, locale: Locale): number {
  const numbers = [given].flat().map((each) => (typeof each === 'string' ? numberIn(each, locale) : each))
  return checkServings(
    numbers.find((each) => each !== undefined) ?? throwExpected("servings, such as 4 or '4 servings'", given),
  )
}
