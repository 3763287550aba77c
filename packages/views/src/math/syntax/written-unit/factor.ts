import { matchAt } from '../../../text/number-patterns.js'
import type { MathUnit } from '../../units/compound.js'
import { NAME, powerOf } from '../patterns.js'
import type { Vocabulary } from '../vocabulary.js'

/** A name up to a digit or a degree sign. Examples: the `mm` of `mm4`, the `kg` of `kg°C` */
const LETTERS = /Δ?°\p{L}?|\p{L}+/uy
/** Examples: `^-2`, `²`, the `2` of `s2` */
const EXPONENT = /\^-?\d+(?!\.?\d)|⁻?[⁰¹²³⁴-⁹]+|[2-4](?![\d.])/y
/** A negative exponent with no `^`. Example: the `-2` of `m s-2`, but not of `5 m-2 m` */
const BARE_NEGATIVE_EXPONENT = /-[1-4](?![\d.]| ?[\p{L}°'"%]+(?![\p{L}-]))/uy
/** In a denominator, `mK` is a metre-kelvin and not a millikelvin. Example: the `m` of `W/mK` */
const NAME_BEFORE_KELVIN = /(?:c?m|k?g|k?mol)(?=K\b)/y
/** Two symbols with nothing between them. Examples: `Nm`, `mAs`, `MΩcm`, `kgm` */
const JOINED_SYMBOLS = /^(\p{L}{0,2}?(?:N|Pa|J|eV|V|A|W|Ω|Ω|g|m|lbf?|ozf?))([mck]?m|s|h|ft|in|k?g|K)$/u
/** Unless an exponent follows, these are plurals or a field's own spellings. Examples: `kgs`, `kms`, `lbft` */
const NOT_JOINED_SYMBOLS = /[gmb]s$|^(lb|oz)|^K|^WK/
/** The one-letter symbols that start a product even with no exponent after it. Example: the `N` of `Nm` */
const JOINABLE_LETTER = /[NJVAWΩ]/
/** A name before one of these is left to the parser. Examples: `^0.5`, the bracket of a call */
const TERM_CONTINUES = /^( *(\^|\*\*)|[(\d_])/

/** One unit of a compound, with its exponent. Example: the `s^2` of `m/s^2` */
export interface Factor {
  readonly name: string
  readonly unit: MathUnit
  readonly power: number
  readonly end: number
}

/** The first of two joined symbols. They are read as two factors, so that the exponent of `kgm2` applies only to `m`. */
function firstJoinedSymbol(text: string, at: number, vocabulary: Vocabulary): string | undefined {
  const letters = matchAt(LETTERS, text, at)?.[0] ?? ''
  const [, first] = JOINED_SYMBOLS.exec(letters) ?? []
  const hasExponent =
    matchAt(EXPONENT, text, at + letters.length) ?? matchAt(BARE_NEGATIVE_EXPONENT, text, at + letters.length)
  const isProduct =
    first &&
    (hasExponent || !NOT_JOINED_SYMBOLS.test(letters)) &&
    (first.length > 1 || JOINABLE_LETTER.test(first) || hasExponent)
  return isProduct && !vocabulary.isVariable(letters) ? first : undefined
}

export function factorAt(
  text: string,
  at: number,
  vocabulary: Vocabulary,
  position: 'first' | 'numerator' | 'denominator',
): Factor | undefined {
  const whole = matchAt(NAME, text, at)?.[0] ?? ''
  const candidates = [
    position === 'denominator' ? matchAt(NAME_BEFORE_KELVIN, text, at)?.[0] : '',
    whole,
    matchAt(LETTERS, text, at)?.[0],
    firstJoinedSymbol(text, at, vocabulary),
  ]
  const name = candidates.find((candidate) => candidate && vocabulary.unit(candidate))
  if (!name || (name !== whole && vocabulary.isVariable(whole))) return
  const nameEnd = at + name.length
  const exponent =
    (matchAt(EXPONENT, text, nameEnd) ??
      (position === 'numerator' ||
      (position === 'first' && !vocabulary.shorthand && vocabulary.unit(name)!.dimension.size)
        ? matchAt(BARE_NEGATIVE_EXPONENT, text, nameEnd)
        : null))?.[0] ?? ''
  const end = nameEnd + exponent.length
  if (TERM_CONTINUES.test(text.slice(end, end + 4))) return
  return { name, unit: vocabulary.unit(name)!, power: exponent ? powerOf(exponent) : 1, end }
}
