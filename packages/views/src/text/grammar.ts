// Finds every reading that the tokens allow, and accepts the text only if they agree. The manual states the grammar:
//
//   text   = amount { (bracket | slash | space) amount }     the same amount, said again
//   amount = [minus] term { (space | and | plus | dash) term }     a sum of parts
//   term   = number [unit]
import { isBelowMinimum } from '../units/convert.js'
import { isLinear, sizeIn, smallest, type Unit } from '../units/table.js'
import type { ParseContext } from './choose-unit.js'
import { refuse, type Refusal } from './errors.js'
import { doubtAboutNumber } from './doubts.js'
import { lexiconFor } from './lexicon.js'
import type { Amount } from './reading.js'
import { CLOSE, distance, MOST_APART, overlap, restates, spreadOf, type Stated } from './restatement.js'
import { isPartOf, isSameSystem, isSmaller, isWrittenInParts, sumOf } from './sum.js'
import type { Token } from './tokens.js'

/** A token with the unit that it names or implies. */
type Term = Token & Stated

/** A sum of terms. */
type Sum = Stated & { readonly terms: readonly Term[] }

/** A label may give ounces, pounds and grams. */
const MOST_RESTATEMENTS = 4

/** The unit of a last number that has none, where custom implies it: `5'11`, `1m80`. */
function impliedUnit(
  { number, joiner }: Token,
  previous: Unit,
  text: string,
  { table }: ParseContext,
): Unit | undefined {
  const joinsParts = joiner === 'space' || joiner === 'dash' || joiner === 'and'
  // Custom implies no unit after a plus: `3 m + 20`.
  if (!previous.definition.minor || !joinsParts || text.includes('+', 1)) return
  const minor = table.unit(previous.definition.minor)
  const size = sizeIn(previous, minor)
  // 1m8 may mean 1.8 m, so a decimal part needs all its digits. 1h 1/2 may mean an hour and a half.
  const isDecimalPart = size % 100 === 0
  const isClear = isDecimalPart
    ? /^\d*/.exec(text.slice(number.start))![0].length === Math.log10(size)
    : !number.fraction || number.fraction.whole !== undefined
  return isClear && number.value < size ? minor : undefined
}

/** The unit of a number that stands alone. Zero is the same in all of a mixed unit's parts. */
function unitOfBareNumber(value: number, { table, locale, fieldUnits }: ParseContext): Unit | undefined {
  // In metres and centimetres, 1.80 is the same height however it is read.
  const [large, small] = fieldUnits
  if (fieldUnits.length === 2 && !Number.isInteger(value) && value < 10 && sizeIn(large!, small!) === 100)
    return large
  const isPlainZero = value === 0 && table.units.every(isLinear)
  if (fieldUnits.length === 1 || isPlainZero) return smallest(fieldUnits) ?? table.units[0]
  // A pure number's symbol is empty.
  return fieldUnits.length === 0 ? lexiconFor(table, locale)('')[0]?.unit : undefined
}

/** Whether the field itself writes these two units in a row. */
const isShownPair = (large: Unit, small: Unit, { shownUnits = [] }: ParseContext): boolean =>
  isSmaller(small, large) && shownUnits.some((parts) => parts.includes(large) && parts.includes(small))

/** Whether `next` can be a further part of an amount that ends in `last`. */
function canAdd(last: Term, next: Term, setting: ParseContext): boolean {
  const { table, fieldUnits } = setting
  if (next.isNegative || next.joiner === 'bracket' || next.joiner === 'slash') return false
  // `8GB+128GB` is a phone's memory and its storage.
  if (next.joiner === 'plus')
    return isLinear(last.unit) && isLinear(next.unit) && !table.definition.dimension?.data
  const isCustomary = isWrittenInParts(table) && isPartOf(table, last.unit, next.unit)
  // Away from a field, the text may be what `format` wrote in any mixed unit.
  const mayBeFormatted =
    fieldUnits.length === 0 &&
    isSmaller(next.unit, last.unit) &&
    Number.isInteger(sizeIn(last.unit, next.unit)) &&
    isSameSystem(last.unit, next.unit)
  if (!isCustomary && !mayBeFormatted && !isShownPair(last.unit, next.unit, setting)) return false
  // Before twelve inches or more, a dash is a minus or a range.
  return next.joiner === 'dash'
    ? next.value < sizeIn(last.unit, next.unit)
    : isSmallEnough(last, next, setting)
}

/** Feet and inches, and their like, and whatever the field itself writes. */
const isUsualPair = (large: Unit, small: Unit, setting: ParseContext): boolean =>
  large.definition.minor === small.id || isShownPair(large, small, setting)

/** A part is less than one in the last digit of the part before it. A usual one may overflow, as in `5 ft 14 in` and `1 h 90 min`. */
function isSmallEnough(last: Term, next: Term, setting: ParseContext): boolean {
  const size = next.value / sizeIn(last.unit, next.unit)
  if (size < (Number.isInteger(last.value) ? 1 : last.step) || last.value === 0) return true
  const mayOverflow = setting.table.kindId === 'time' || isUsualPair(last.unit, next.unit, setting)
  return last.step === 1 && size < (mayOverflow ? Math.max(2, last.value + 0.5) : 2)
}

/** `2 h 100 min` and `1 L 998 cc` may say one amount twice, though they are too far apart to be read so. */
function mayRepeat(last: Term, next: Term, setting: ParseContext): boolean {
  if (next.joiner === 'plus' || last.value === 0) return false
  const isRounded = overlap(last, { ...next, step: 0 })
  if (next.value >= sizeIn(last.unit, next.unit) * Math.min(1, last.value))
    return isRounded || distance(last, next) < MOST_APART
  return isRounded && !isUsualPair(last.unit, next.unit, setting) && distance(last, next) < CLOSE
}

function sumOfTerms(terms: readonly Term[]): Sum {
  const { value, unit } = sumOf(terms)
  return { value: terms[0]!.isNegative ? 0 - value : value, unit, step: terms.at(-1)!.step, terms }
}

/** Whether `next` can start the same amount again. The `15.9 oz` of `1 lb 15.9 oz` is surely a part, however close it is. */
function canRestate(last: Term, next: Term, setting: ParseContext): boolean {
  if (!next.spelling) return false
  if (next.joiner !== 'space') return next.joiner === 'bracket' || next.joiner === 'slash'
  return !canAdd(last, next, setting) || mayRepeat(last, next, setting)
}

/** Each way to cut the terms into amounts that all say the same. */
function findReadings(terms: readonly Term[], setting: ParseContext, before: readonly Sum[] = []): Sum[][] {
  const readings: Sum[][] = []
  const { joiner } = terms[0]!
  for (let length = 1; length <= terms.length; length++) {
    if (length > 1 && !canAdd(terms[length - 2]!, terms[length - 1]!, setting)) break
    const sum = sumOfTerms(terms.slice(0, length))
    const next = terms[length]
    if (!before.every((earlier) => restates(earlier, sum, joiner!))) continue
    if (!next) readings.push([...before, sum])
    else if (before.length + 1 < MOST_RESTATEMENTS && canRestate(terms[length - 1]!, next, setting))
      readings.push(...findReadings(terms.slice(length), setting, [...before, sum]))
  }
  return readings
}

/** Refuses terms that have no one reading. It shows how to write each, and their sum where they could have one. */
function refuseTerms(terms: readonly Term[], text: string, setting: ParseContext): Refusal {
  const sums: Term[][] = []
  terms.forEach((term, index) => {
    const last = terms[index - 1]
    if (last && canAdd(last, term, setting) && !mayRepeat(last, term, setting)) sums.at(-1)!.push(term)
    else sums.push([term])
  })
  const written = sums.map(
    (sum) => (sum[0]!.isNegative ? '-' : '') + text.slice(sum[0]!.number.start, sum.at(-1)!.end),
  )
  const joiners = sums.slice(1).map(([first]) => first!.joiner)
  const mayBeSum = sums.slice(1).every(([next], index) => {
    const isJoined = (next!.joiner === 'space' || next!.joiner === 'and') && !next!.isNegative
    return (
      isJoined &&
      !setting.table.definition.dimension?.data &&
      isSmaller(next!.unit, sums[index]!.at(-1)!.unit)
    )
  })
  const meanings = [...new Set([...written, ...(mayBeSum ? [written.join(' + ')] : [])])]
  // A field's reader may still take these for arithmetic.
  const isFinal =
    !joiners.some((joiner) => joiner === 'plus' || joiner === 'dash' || joiner === 'slash') &&
    !terms.slice(1).some((term) => term.isNegative)
  return {
    ...(meanings.length > 1 ? refuse('doubt', 0, text.length, meanings) : refuse('several', 0, text.length)),
    isFinal,
  }
}

export function readTokens(tokens: readonly Token[], text: string, setting: ParseContext): Amount | Refusal {
  const { table } = setting
  const terms: Term[] = []
  for (const token of tokens) {
    const { value, step, start, end } = token.number
    const previous = terms.at(-1)
    const unit =
      token.unit ??
      (previous ? impliedUnit(token, previous.unit, text, setting) : unitOfBareNumber(value, setting))
    const doubt = doubtAboutNumber(token, unit, text, setting)
    if (doubt || !unit) return doubt ?? refuse('missing-unit', start, end)
    terms.push({ ...token, value, step, unit })
  }

  const readings = findReadings(terms, setting)
  const finest = (sums: readonly Sum[]): Sum =>
    sums.reduce((kept, sum) => (spreadOf(table, sum) < spreadOf(table, kept) ? sum : kept))
  const isDoubtful = (sum: Sum): boolean =>
    sum.terms.some((term, index) => index > 0 && mayRepeat(sum.terms[index - 1]!, term, setting))
  const [amount, ...others] = readings.map(finest)
  const isAgreed = amount && others.every(({ value, unit }) => value === amount.value && unit === amount.unit)
  if (!isAgreed || readings.flat().some(isDoubtful)) return refuseTerms(terms, text, setting)

  const { value, unit } = amount
  if (!isFinite(value) || isBelowMinimum(table, unit, value)) return refuse('out-of-range', 0, text.length)
  const typedUnits = amount.terms[0]!.spelling ? amount.terms.map((term) => term.unit) : []
  return { ok: true, quantity: { value, unit: unit.id }, typedUnits }
}
