import { matchAt } from '../../../text/number-patterns.js'
import {
  dimensionOf,
  sameDimension,
  sameScale,
  scaleOf,
  type CompoundUnit,
  type MathUnit,
} from '../../units/compound.js'
import { isNewerCompound } from '../../units/newer-units.js'
import type { Vocabulary } from '../vocabulary.js'
import { factorAt, type Factor } from './factor.js'
import type { WrittenUnit } from './shared.js'

/** What joins two factors. Examples: `·`, and nothing at all in `kg°C` or `m²K` */
const TIMES = /[·⋅*](?!\*)|\.(?=\p{L})|(?=[°\p{L}])/uy
/** A space that no operator word follows. Example: the space of `W/m K`, but not of `W/m to` */
const SPACE_BEFORE_NAME = / (?!(?:to|in|as|of|mod|per|x)\b)/y
/** In a numerator, a dash multiplies if a slash or an exponent follows. Examples: `L-atm/mol`, `lb-ft^2` */
const DASH_IN_NUMERATOR = /(?<!lbs?|oz)-(?=(?!lb|oz)\p{L}+\/)|-(?=\p{L}+[\^²³])/uy
/** In a denominator, a dash multiplies only before these units. Example: `kJ/kg-K` */
const DASH_IN_DENOMINATOR = /-(?=(?:[KCFR]|°\p{L}|s|hr?|m|ft|mol|min|day)(?!\p{L}))/uy
/** Examples: the `/` of `m/s`, the `/(` of `W/(m K)` */
const SLASH = /\/\(?/y
/** Example: the `^` of `W/(m K)^2` */
const EXPONENT_START = /[\^⁻²³]/y
/** Examples: `mm4`, `s-1` */
const ENDS_IN_BARE_EXPONENT = /\p{L}-?\d$/u
/** Example: `s-2` */
const ENDS_IN_BARE_NEGATIVE = /\p{L}-\d$/u
/** Shows that a match stopped in the middle of a name. Example: the `_` of `m/s_1` */
const NAME_CONTINUES = /[\p{L}\d_]/uy
/** A temperature scale with no degree sign. Example: the `C` of `W/m·C` */
const DEGREE_LETTER = /^[CFR]$/
/** The numerators that make a lone `C` or `F` a coulomb or a farad. Examples: `J/C`, `kN/C`, `C²/F` */
const ELECTRIC_NUMERATOR = /(J|N|C|eV|g)$/
/** The numerator of `m/F` and `km/F`. */
const METRES = /^k?m$/
const MAX_FACTORS = 12

/** The factor after `from`, with a negative power if it is in the denominator. */
function nextFactor(
  text: string,
  from: number,
  vocabulary: Vocabulary,
  followsSlash: boolean,
): Factor | undefined {
  const isSlash = text[from] === '/'
  const joiner = isSlash
    ? matchAt(SLASH, text, from)
    : (matchAt(TIMES, text, from) ??
      matchAt(SPACE_BEFORE_NAME, text, from) ??
      matchAt(followsSlash ? DASH_IN_DENOMINATOR : DASH_IN_NUMERATOR, text, from))
  const isInDenominator = isSlash || followsSlash
  const factor = joiner
    ? factorAt(text, from + joiner[0].length, vocabulary, isInDenominator ? 'denominator' : 'numerator')
    : undefined
  // In the numerator, a space ends the unit and the parser multiplies the names. The notation `m s-2` is the exception.
  if (
    !factor ||
    (!isInDenominator && text[from] === ' ' && !ENDS_IN_BARE_NEGATIVE.test(text.slice(from, factor.end)))
  )
    return
  return isInDenominator ? { ...factor, power: -factor.power } : factor
}

function factorsAt(text: string, at: number, vocabulary: Vocabulary): Factor[] {
  const factors: Factor[] = []
  let factor = factorAt(text, at, vocabulary, 'first')
  while (factor && factors.length < MAX_FACTORS) {
    factors.push(factor)
    const from: number = factor.end
    factor = nextFactor(text, from, vocabulary, text.slice(at, from).includes('/'))
    if (factor && endsUnit(text[from], factor, factors)) break
  }
  return factors.map((each) => asDegree(each, factors, vocabulary))
}

const sameBaseDimensions = (a: MathUnit, b: MathUnit): boolean =>
  `${[...a.dimension.keys()].sort()}` === `${[...b.dimension.keys()].sort()}`

/**
 * Whether `joiner` is an operator of the expression, and so not part of the unit. The `*` of `60 km/h*min` is, as minutes
 * cancel hours. The `-` of `m-cm^2` is, as both sides are lengths.
 */
function endsUnit(joiner: string | undefined, next: Factor, before: readonly Factor[]): boolean {
  if (joiner === '-' && next.power > 0)
    return sameDimension(next.unit.dimension, before.at(-1)!.unit.dimension)
  return (
    joiner === '*' &&
    next.power < 0 &&
    before.some(({ unit, power }) => power < 0 && sameBaseDimensions(unit, next.unit))
  )
}

/** In a denominator, reads a lone `C`, `F` or `R` as a degree, except in electrical units such as `J/C` and `m/F`. */
function asDegree(factor: Factor, all: readonly Factor[], vocabulary: Vocabulary): Factor {
  if (!DEGREE_LETTER.test(factor.name) || factor.power !== -1 || vocabulary.isVariable(factor.name))
    return factor
  const isOnlyDivisor = all.filter(({ power }) => power < 0).length === 1
  const isPerFarad = all.length === 2 && METRES.test(all[0]!.name) && factor.name === 'F'
  const isElectric = isPerFarad || (isOnlyDivisor && ELECTRIC_NUMERATOR.test(all[0]!.name))
  return isElectric ? factor : { ...factor, unit: vocabulary.unit(`°${factor.name}`)! }
}

/** Extends the unit over the `)` of `W/(m K)`. If the bracket holds more than units, cuts the unit off at the slash. */
function withClosedBracket(text: string, at: number, factors: readonly Factor[]): readonly Factor[] {
  const last = factors.at(-1)
  const opening = last ? text.slice(at, last.end).indexOf('/(') : -1
  if (!last || opening < 0) return factors
  const isClosed =
    text[last.end] === ')' &&
    !matchAt(EXPONENT_START, text, last.end + 1) &&
    !text.slice(at + opening + 1, last.end).includes('/')
  return isClosed
    ? factors.with(-1, { ...last, end: last.end + 1 })
    : factors.filter(({ end }) => end <= at + opening)
}

const compoundFrom = (factors: readonly Factor[]): CompoundUnit =>
  factors.map(({ unit, power }) => [unit, power])

/**
 * Reads a product or quotient of units. A spelling in the catalogue, such as `m/s`, is that unit even if `s` is a variable.
 * Any other ends before its first variable.
 */
export function compoundUnitAt(text: string, at: number, vocabulary: Vocabulary): WrittenUnit | undefined {
  const all = factorsAt(text, at, vocabulary)
  for (let count = all.length; count > 0; count--) {
    const factors = withClosedBracket(text, at, all.slice(0, count))
    const { end } = factors.at(-1)!
    const spelling = text.slice(at, end)
    const isOneName =
      factors.length === 1 && !ENDS_IN_BARE_EXPONENT.test(spelling.slice(factors[0]!.name.length - 1))
    if (isOneName || matchAt(NAME_CONTINUES, text, end)) continue
    const unit = compoundFrom(factors)
    const listed = spelling.includes(' ') ? undefined : vocabulary.unitBySpelling(spelling)
    if (listed && !isNewerCompound(listed) && sameDimension(listed.dimension, dimensionOf(unit)))
      // The catalogue's unit wins if its size differs from the product's: the kcal of `kcal/h` is not the food kcal.
      return {
        unit: sameScale(listed.scale, scaleOf(unit)) || listed.symbol !== spelling ? unit : [[listed, 1]],
        end,
      }
    if (!factors.some(({ name }) => vocabulary.isVariable(name))) return { unit, end }
  }
}
