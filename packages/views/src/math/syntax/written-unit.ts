import { matchAt } from '../../text/number-patterns.js'
import {
  dimensionOf,
  sameDimension,
  sameScale,
  scaleOf,
  SUPERSCRIPTS,
  type CompoundUnit,
  type MathUnit,
} from '../units/compound.js'
import { isNewerCompound } from '../units/newer-units.js'
import type { Vocabulary } from './vocabulary.js'

// The unit that is written against a number, where it is more than one plain name: `kJ/kg·K`, `kN-m`, `nautical miles`.

export interface WrittenUnit {
  readonly unit: CompoundUnit
  readonly end: number
}

export const NAME = /[\p{L}_°℃℉][\p{L}\p{Nd}_°₀-₉]*/uy
/** `fl oz` and `US gal` are one name each. Apart, `fl` would be a femtolitre. */
export const QUALIFIED_NAME =
  /(?:(?:US|UK|AU|imp|metric|fl|sq|cu)\.? +(?=\p{L})(?!to\b)(?!(?<=AU +)(?:in|as) )){1,3}\p{L}+|[kM]?Pa\(g\)|''|[%‰'"]/uy
/** A name up to a digit or a degree sign. Examples: the `mm` of `mm4`, the `kg` of `kg°C` */
const LETTERS = /Δ?°\p{L}?|\p{L}+/uy
/** Examples: `^-2`, `²`, and the `2` of `s2` */
const EXPONENT = /\^-?\d+(?!\.?\d)|⁻?[⁰¹²³⁴-⁹]+|[2-4](?![\d.])/y
/** Example: the `-2` of `m s-2` */
const BARE_NEGATIVE = /-[1-4](?![\d.]| ?[\p{L}°'"%]+(?![\p{L}-]))/uy
/** Below a slash, `mK` is a metre-kelvin: nobody divides by millikelvins. */
const TIMES_KELVIN = /(?:c?m|k?g|k?mol)(?=K\b)/y
/** Below a slash, a dash before one of these multiplies. Example: `kJ/kg-K` */
const DASH_FACTOR = /-(?=(?:[KCFR]|°\p{L}|s|hr?|m|ft|mol|min|day)(?!\p{L}))/uy
/** Above it, a dash multiplies where a slash or a power follows. Examples: `L-atm/mol`, `lb-ft^2` */
const DASH_ABOVE = /(?<!lbs?|oz)-(?=(?!lb|oz)\p{L}+\/)|-(?=\p{L}+[\^²³])/uy
/** Two symbols run together. Examples: `Nm`, `mAs`, `MΩcm`, `kgm` */
const GLUED = /^(\p{L}{0,2}?(?:N|Pa|J|eV|V|A|W|Ω|Ω|g|m|lbf?|ozf?))([mck]?m|s|h|ft|in|k?g|K)$/u
/** With no power after them, these are plurals or a field's words. Examples: `kgs`, `kms`, `lbft` */
const NOT_GLUED = /[gmb]s$|^(lb|oz)|^K|^WK/
/** What joins two factors. Examples: `·`, and nothing at all in `kg°C` or `m²K` */
const TIMES = /[·⋅*](?!\*)|\.(?=\p{L})|(?=[°\p{L}])/uy
const SPACE_BEFORE_NAME = / (?!(?:to|in|as|of|mod|per|x)\b)/y
/** Examples: `ft-lb`, `kW-h`, `ft·lb` */
const DASHED = /\p{L}+(?:-\p{L}+)+(?![\p{L}\d(_])/uy
const WORDS = /[\p{L}°][\p{L}\p{M}\d°.]*(?:[ /][\p{L}°][\p{L}\p{M}\d°.]*){1,7}/uy
/** Units that side by side mean something other than their product. Examples: `deg C`, `ft lb`, `oz t` */
const NO_PRODUCT = /^(deg|°)|\b(lbs?|oz|pounds?|ounces?)\b/i
/** After these, units side by side are part of a longer product. */
const GOES_ON = / *[/^·*⁻²³]|\) *\/ *s(?:\^2|²)| (?!(?:to|in|as|x)\b)\p{L}/uy
/** A name before one of these is the parser's. Examples: `^0.5`, and the bracket of a call */
const MORE_THAN_A_FACTOR = /^( *(\^|\*\*)|[(\d_])/
const SLASH = /\/\(?/y
const POWER_SIGN = /[\^⁻²³]/y
const ENDS_IN_BARE_POWER = /\p{L}-?\d$/u
const ENDS_IN_BARE_NEGATIVE = /\p{L}-\d$/u
const NAME_GOES_ON = /[\p{L}\d_]/uy
const KEYWORD = /^(to|of|mod|x)$/
/** Example: `L/100km` */
const PER_HUNDRED_AT_END = /\p{L}+ ?\/ ?100.{0,32}?(?= *$)/uy
const MOST_FACTORS = 12

interface Factor {
  readonly name: string
  readonly unit: MathUnit
  readonly power: number
  readonly end: number
}

export function powerOf(written: string): number {
  const digits = written.replace('^', '').replace('⁻', '-')
  return Number(digits.replace(/[^-\d]/g, (raised) => `${SUPERSCRIPTS.indexOf(raised)}`))
}

/** The first of two symbols that are run together, so that a power after them is the last one's. */
function gluedStart(text: string, at: number, vocabulary: Vocabulary): string | undefined {
  const letters = matchAt(LETTERS, text, at)?.[0] ?? ''
  const [, first] = GLUED.exec(letters) ?? []
  const hasPower =
    matchAt(EXPONENT, text, at + letters.length) ?? matchAt(BARE_NEGATIVE, text, at + letters.length)
  const isProduct =
    first &&
    (hasPower || !NOT_GLUED.test(letters)) &&
    (first.length > 1 || /[NJVAWΩ]/.test(first) || hasPower)
  return isProduct && !vocabulary.isVariable(letters) ? first : undefined
}

function factorAt(
  text: string,
  at: number,
  vocabulary: Vocabulary,
  place: 'first' | 'above' | 'below',
): Factor | undefined {
  const whole = matchAt(NAME, text, at)?.[0] ?? ''
  const pieces = [
    place === 'below' ? matchAt(TIMES_KELVIN, text, at)?.[0] : '',
    whole,
    matchAt(LETTERS, text, at)?.[0],
    gluedStart(text, at, vocabulary),
  ]
  const name = pieces.find((piece) => piece && vocabulary.unit(piece))
  if (!name || (name !== whole && vocabulary.isVariable(whole))) return
  const nameEnd = at + name.length
  const exponent =
    (matchAt(EXPONENT, text, nameEnd) ??
      (place === 'above' ||
      (place === 'first' && !vocabulary.shorthand && vocabulary.unit(name)!.dimension.size)
        ? matchAt(BARE_NEGATIVE, text, nameEnd)
        : null))?.[0] ?? ''
  const end = nameEnd + exponent.length
  if (MORE_THAN_A_FACTOR.test(text.slice(end, end + 4))) return
  return { name, unit: vocabulary.unit(name)!, power: exponent ? powerOf(exponent) : 1, end }
}

/** The factor after `from`, with a negative power if it is below the slash. */
function nextFactor(
  text: string,
  from: number,
  vocabulary: Vocabulary,
  isBelow: boolean,
): Factor | undefined {
  const isSlash = text[from] === '/'
  const joiner = isSlash
    ? matchAt(SLASH, text, from)
    : (matchAt(TIMES, text, from) ??
      matchAt(SPACE_BEFORE_NAME, text, from) ??
      matchAt(isBelow ? DASH_FACTOR : DASH_ABOVE, text, from))
  const below = isSlash || isBelow
  const factor = joiner
    ? factorAt(text, from + joiner[0].length, vocabulary, below ? 'below' : 'above')
    : undefined
  // Above the slash, spaced names are the parser's, unless written as in `m s-2`.
  if (!factor || (!below && text[from] === ' ' && !ENDS_IN_BARE_NEGATIVE.test(text.slice(from, factor.end))))
    return
  return below ? { ...factor, power: -factor.power } : factor
}

function factorsAt(text: string, at: number, vocabulary: Vocabulary): Factor[] {
  const factors: Factor[] = []
  let factor = factorAt(text, at, vocabulary, 'first')
  while (factor && factors.length < MOST_FACTORS) {
    factors.push(factor)
    const from: number = factor.end
    factor = nextFactor(text, from, vocabulary, text.slice(at, from).includes('/'))
    if (factor && endsUnit(text[from], factor, factors)) break
  }
  return factors.map((each) => asDegree(each, factors, vocabulary))
}

const hasBasesOf = (a: MathUnit, b: MathUnit): boolean =>
  `${[...a.dimension.keys()].sort()}` === `${[...b.dimension.keys()].sort()}`

/** The `*` of `60 km/h*min` multiplies, as it cancels. The dash of `m-cm^2` subtracts, as it can. */
function endsUnit(joiner: string | undefined, next: Factor, before: readonly Factor[]): boolean {
  if (joiner === '-' && next.power > 0)
    return sameDimension(next.unit.dimension, before.at(-1)!.unit.dimension)
  return (
    joiner === '*' &&
    next.power < 0 &&
    before.some(({ unit, power }) => power < 0 && hasBasesOf(unit, next.unit))
  )
}

/** Below a slash, a lone `C` or `F` is a degree, apart from the coulombs and farads of `J/C`, `N/C`, `C²/F` and `m/F`. */
function asDegree(factor: Factor, all: readonly Factor[], vocabulary: Vocabulary): Factor {
  if (!/^[CFR]$/.test(factor.name) || factor.power !== -1 || vocabulary.isVariable(factor.name)) return factor
  const isOnlyDivisor = all.filter(({ power }) => power < 0).length === 1
  const isPerFarad = all.length === 2 && /^k?m$/.test(all[0]!.name) && factor.name === 'F'
  const isElectric = isPerFarad || (isOnlyDivisor && /(J|N|C|eV|g)$/.test(all[0]!.name))
  return isElectric ? factor : { ...factor, unit: vocabulary.unit(`°${factor.name}`)! }
}

/** Takes in the bracket of `W/(m K)`. One that holds more than units ends the unit at the slash. */
function withClosedBracket(text: string, at: number, factors: readonly Factor[]): readonly Factor[] {
  const last = factors.at(-1)
  const opening = last ? text.slice(at, last.end).indexOf('/(') : -1
  if (!last || opening < 0) return factors
  const isClosed =
    text[last.end] === ')' &&
    !matchAt(POWER_SIGN, text, last.end + 1) &&
    !text.slice(at + opening + 1, last.end).includes('/')
  return isClosed
    ? factors.with(-1, { ...last, end: last.end + 1 })
    : factors.filter(({ end }) => end <= at + opening)
}

const compoundFrom = (factors: readonly Factor[]): CompoundUnit =>
  factors.map(({ unit, power }) => [unit, power])

/** A spelling of the catalogue is that unit whatever is in scope. Any other ends before its first variable. */
export function compoundAt(text: string, at: number, vocabulary: Vocabulary): WrittenUnit | undefined {
  const all = factorsAt(text, at, vocabulary)
  for (let count = all.length; count > 0; count--) {
    const factors = withClosedBracket(text, at, all.slice(0, count))
    const { end } = factors.at(-1)!
    const spelling = text.slice(at, end)
    const isOneName =
      factors.length === 1 && !ENDS_IN_BARE_POWER.test(spelling.slice(factors[0]!.name.length - 1))
    if (isOneName || matchAt(NAME_GOES_ON, text, end)) continue
    const unit = compoundFrom(factors)
    const listed = spelling.includes(' ') ? undefined : vocabulary.unitBySpelling(spelling)
    if (listed && !isNewerCompound(listed) && sameDimension(listed.dimension, dimensionOf(unit)))
      // The kcal of kcal/h is not the kcal of food.
      return {
        unit: sameScale(listed.scale, scaleOf(unit)) || listed.symbol !== spelling ? unit : [[listed, 1]],
        end,
      }
    if (!factors.some(({ name }) => vocabulary.isVariable(name))) return { unit, end }
  }
}

/** `kN-m`: units of different dimensions cannot be subtracted, so the dash multiplies. */
function dashedAt(text: string, at: number, vocabulary: Vocabulary): WrittenUnit | undefined {
  const spelling = matchAt(DASHED, text, at)?.[0]
  if (!spelling) return
  const end = at + spelling.length
  const names = spelling.split('-')
  const parts = names.flatMap((name) => vocabulary.unit(name) ?? [])
  const areUnits = parts.length === names.length
  const product: CompoundUnit = parts.map((part) => [part, 1])
  const listed = vocabulary.unitBySpelling(spelling)
  // `m-g` is no milligram, but the pound of `ft-lb` is a force.
  const isListed =
    listed &&
    (areUnits
      ? sameDimension(listed.dimension, dimensionOf(product)) || NO_PRODUCT.test(spelling)
      : names.some((name) => name.length > 2 && !vocabulary.isVariable(name)))
  if (isListed) return { unit: [[listed, 1]], end }
  const isProduct =
    areUnits && !names.some(vocabulary.isVariable) && !sameDimension(parts[0]!.dimension, parts[1]!.dimension)
  return isProduct ? { unit: product, end } : undefined
}

/** `nautical miles`, `deg C`, `miles per hour`. */
function phraseAt(text: string, at: number, vocabulary: Vocabulary): WrittenUnit | undefined {
  // `of` may stand inside a name, as in `inches of water`.
  const isTaken = (part: string, index: number): boolean =>
    vocabulary.isVariable(part) || (KEYWORD.test(part) && !(part === 'of' && index > 0))
  const all = matchAt(WORDS, text, at)?.[0].split(' ') ?? []
  for (let count = all.length; count > 1; count--) {
    const parts = all.slice(0, count)
    const spelling = parts.join(' ')
    const end = at + spelling.length
    if (parts.some(isTaken) || text[end] === '(') continue
    const isPhrase =
      /^(Hg|H2O)$/.test(parts[1]!) ||
      parts.some((part) => part.length > 1 && !vocabulary.unit(part) && !vocabulary.unit(parts.join(''))) ||
      (NO_PRODUCT.test(spelling) && !matchAt(GOES_ON, text, end))
    const unit = isPhrase && vocabulary.unitBySpelling(spelling)
    if (unit) return { unit: [[unit, 1]], end }
  }
}

/** `PSI`, `amps`. A single letter is more likely a variable that was never defined. */
function looseNameAt(text: string, at: number, vocabulary: Vocabulary): WrittenUnit | undefined {
  const name = matchAt(NAME, text, at)?.[0] ?? ''
  const end = at + name.length
  // The German `Grad` is no gigaradian, nor `Tg.` a teragram.
  const isLocalWord = vocabulary.locale.languageCode !== 'en' && (name.length > 3 || text[end] === '.')
  const isLoose =
    name.length > 1 &&
    text[end] !== '(' &&
    name !== 'pi' &&
    !KEYWORD.test(name) &&
    !vocabulary.isVariable(name) &&
    (isLocalWord || !vocabulary.unit(name))
  // People capitalise the k of kilo, which is no other prefix.
  const kilo =
    isLoose && /^K[^s]/.test(name) && !vocabulary.unitBySpelling(name)
      ? vocabulary.unit(`k${name.slice(1)}`)
      : undefined
  const unit = isLoose && (kilo && vocabulary.unit(name.slice(1)) ? kilo : vocabulary.unitBySpelling(name))
  return unit ? { unit: [[unit, 1]], end } : undefined
}

/** All the rest of the text, as in `to L/100km`, where the unit holds a number. */
export function unitWithNumber(text: string, at: number, vocabulary: Vocabulary): WrittenUnit | undefined {
  const spelling = matchAt(PER_HUNDRED_AT_END, text, at)?.[0] ?? ''
  const unit = spelling && vocabulary.unitBySpelling(spelling)
  return unit ? { unit: [[unit, 1]], end: at + spelling.length } : undefined
}

/** The longest reading. */
export const writtenUnitAt = (text: string, at: number, vocabulary: Vocabulary): WrittenUnit | undefined =>
  [compoundAt, dashedAt, phraseAt, looseNameAt]
    .flatMap((read) => read(text, at, vocabulary) ?? [])
    .sort((a, b) => b.end - a.end)[0]
