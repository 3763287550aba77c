import { matchAt } from '../../text/number-patterns.js'
import { dimensionOf, type CompoundUnit } from '../units/compound.js'
import type { Vocabulary } from './vocabulary.js'
import { NAME } from './patterns.js'

/** Text that parses, but that the user may have meant another way. A sheet shows it as a warning. */
export interface Ambiguity {
  /** Tells the user how to write each interpretation. */
  readonly message: string
  /** Whether the other interpretation puts a unit on the opposite side of a slash. */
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

/** The end of an everyday fraction. Examples: `1/3`, `5/16` */
const USUAL_DENOMINATOR = /\/(2|3|4|8|16|32|64)$/
/** Units that are commonly written with any fraction. Examples: `1/250 s`, `1/10 in` */
const ANY_FRACTION = /^(s|in|%|°|rad)$/
/** With these units, `1/n` usually means a reciprocal. Examples: `1/50 Hz`, `1/4 Ω + 1/8 Ω`, `1/2 ms` */
const NO_FRACTION = /^\p{L}?(Hz|Ω|Ω|F|H|S|s)$/u

/** `1/50 Hz` is read as a fiftieth of a hertz, but the user may have meant `1/(50 Hz)`. */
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

/** A slash with no bracket after it. Example: `J/kg`, but not `J/(kg K)` */
const ENDS_IN_DENOMINATOR = /\/[^(]*$/
/** Example: the second `*` of `N*m/kg*K` */
const LAST_STAR = /\*(?=[^*]*$)/
/** Example: the `*K` of `J/kg*K` */
const STAR_BELOW_SLASH = /\/[^(]*\*/
/** A `C` or an `F` with no degree sign, below a slash. Examples: `W/C`, `kJ/kg·F` */
const LETTER_BELOW_SLASH = /\/.*?(?<![\p{L}°] ?(?<! ))([CF])(?!\p{L})/u

/** Checks a compound unit for a `*` after its slash (`J/kg*K`), and for a `C` or `F` that may be a degree (`W/C`). */
export function unitAmbiguity(
  text: string,
  { start, end, unit }: { start: number; end: number; unit: CompoundUnit },
  vocabulary: Vocabulary,
): Ambiguity | undefined {
  const spelling = text.slice(start, end)
  const next = text[end] === '*' ? matchAt(NAME, text, end + 1)?.[0] : undefined
  const isBeforeFactor =
    !!next && ENDS_IN_DENOMINATOR.test(spelling) && !vocabulary.isVariable(next) && !!vocabulary.unit(next)
  if (isBeforeFactor || STAR_BELOW_SLASH.test(spelling)) {
    const written = isBeforeFactor ? `${spelling}*${next}` : spelling
    const [above, below] = [written.replace(LAST_STAR, ' * '), `${written.replace('/', '/(')})`]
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
