import { matchAt } from '../../text/number-patterns.js'
import { dimensionOf, type CompoundUnit } from '../units/compound.js'
import type { Vocabulary } from './vocabulary.js'
import { NAME } from './patterns.js'

/** Text that has a value, but that its writer may have meant otherwise. */
export interface Ambiguity {
  /** Shows how to write each meaning. */
  readonly message: string
  /** Whether the other meaning has a unit on the other side of a slash. */
  readonly isAboutSlash?: boolean
}

/** Example: `1-1/2` */
const DASHED_FRACTION = /(\d+)-((\d+)\/(\d+))(?![\d^]|[.,]\d)/y

export function dashedFractionAmbiguity(
  text: string,
  at: number,
  isMixedNumber: boolean,
): Ambiguity | undefined {
  const [written, whole, fraction, top, bottom] = matchAt(DASHED_FRACTION, text, at) ?? []
  if (!written || Number(top) >= Number(bottom)) return
  const interpretation = isMixedNumber ? 'one number' : 'a subtraction'
  return {
    message: `“${written}” is ${interpretation} here. Write “${whole} ${fraction}” for the mixed number, or “${whole} - ${fraction}” to subtract.`,
  }
}

const USUAL_DENOMINATOR = /\/(2|3|4|8|16|32|64)$/
/** Shutter speeds, inches and shares come in any fraction. */
const ANY_FRACTION = /^(s|in|%|°|rad)$/
/** People take the reciprocal of these, and not a fraction. Examples: `1/50 Hz`, `1/4 Ω + 1/8 Ω`, `1/2 ms` */
const NO_FRACTION = /^\p{L}?(Hz|Ω|Ω|F|H|S|s)$/u

/** `1/50 Hz` is a fiftieth of a hertz. */
export function fractionAmbiguity(
  fraction: string,
  spelling: string,
  unit: CompoundUnit,
): Ambiguity | undefined {
  const symbol = unit[0]?.[0].symbol ?? ''
  const isUsual = ANY_FRACTION.test(symbol) || (USUAL_DENOMINATOR.test(fraction) && !NO_FRACTION.test(symbol))
  if (isUsual || dimensionOf(unit).size === 0) return
  const divided = `${fraction.replace('/', '/(')} ${spelling})`
  return {
    message: `“${fraction} ${spelling}” can be read two ways. Write “(${fraction}) ${spelling}” for a fraction of the unit, as here, or “${divided}” to divide.`,
    isAboutSlash: true,
  }
}

/** Example: the `*K` of `J/kg*K` */
const STAR_BELOW_SLASH = /\/[^(]*\*/
/** A `C` or an `F` with no degree sign, below a slash. Examples: `W/C`, `kJ/kg·F` */
const LETTER_BELOW_SLASH = /\/.*?(?<![\p{L}°] ?(?<! ))([CF])(?!\p{L})/u

/** The doubt about a unit of several names, which ends at `end`. */
export function unitAmbiguity(
  text: string,
  { start, end, unit }: { start: number; end: number; unit: CompoundUnit },
  vocabulary: Vocabulary,
): Ambiguity | undefined {
  const spelling = text.slice(start, end)
  const next = text[end] === '*' ? matchAt(NAME, text, end + 1)?.[0] : undefined
  const isBeforeFactor =
    !!next && /\/[^(]*$/.test(spelling) && !vocabulary.isVariable(next) && !!vocabulary.unit(next)
  if (isBeforeFactor || STAR_BELOW_SLASH.test(spelling)) {
    const written = isBeforeFactor ? `${spelling}*${next}` : spelling
    const [above, below] = [written.replace(/\*(?=[^*]*$)/, ' * '), `${written.replace('/', '/(')})`]
    return {
      message: `“${written}” can be read two ways. Write “${isBeforeFactor ? above : below}”, as it is read here, or “${isBeforeFactor ? below : above}”.`,
    }
  }
  const [, letter] = LETTER_BELOW_SLASH.exec(spelling) ?? []
  const isDegree = unit.some(([part]) => part.offset)
  if (!letter || !(isDegree || /m\/F$/.test(spelling))) return
  const electric = letter === 'C' ? 'coulomb' : 'farad'
  return {
    message: `“${letter}” is a ${isDegree ? 'degree' : electric} here. Write “°${letter}” or “${electric}” to say which.`,
  }
}
