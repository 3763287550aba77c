// Finds every reading that the tokens allow, and accepts the text only if they agree. The manual states the grammar:
//
//   text   = amount { (bracket | slash | space) amount }     the same amount, said again
//   amount = [minus] term { (space | and | plus | dash) term }     a sum of parts
//   term   = number [unit]
import { isBelowMinimum, minimumIn } from '../units/convert.js'
import { isLinear, sizeIn, smallest, type Unit } from '../units/table.js'
import type { ParseContext } from './choose-unit.js'
import { refuse, type Refusal } from './errors.js'
import { refuseAmbiguousNumber } from './doubts.js'
import { lexiconFor } from './lexicon.js'
import type { Amount } from './reading.js'
import {
  STRICT_TOLERANCE,
  distance,
  LOOSE_TOLERANCE,
  overlap,
  restates,
  uncertaintyOf,
  type WrittenQuantity,
} from './restatement.js'
import { isPartOf, isSameSystem, isSmaller, isWrittenInParts, sumOf } from './sum.js'
import type { Token } from './tokens.js'

/** A token with the unit that it names or implies. */
type Term = Token & WrittenQuantity

/** A sum of terms. */
type Sum = WrittenQuantity & { readonly terms: readonly Term[] }

/** The most times that a text may state one amount. A package label may give ounces, pounds and grams. */
const MOST_RESTATEMENTS = 4

/** The unit of a last number that has none, where custom implies it: `5'11`, `1m80`. */
function impliedUnit(
  { number, joiner }: Token,
  previous: Unit,
  text: string,
  { table }: ParseContext,
): Unit | undefined {
  const joinsParts = joiner === 'space' || joiner === 'dash' || joiner === 'and'
  // After a plus, no unit is implied: `3 m + 20` is refused.
  if (!previous.definition.minor || !joinsParts || text.includes('+', 1)) return
  const minor = table.unit(previous.definition.minor)
  const size = sizeIn(previous, minor)
  // `1m8` may mean 1.8 m, so centimetres need both digits. `1h 1/2` may mean an hour and a half.
  const isDecimalPart = size % 100 === 0
  const isClear = isDecimalPart
    ? /^\d*/.exec(text.slice(number.start))![0].length === Math.log10(size)
    : !number.fraction || number.fraction.whole !== undefined
  return isClear && number.value < size ? minor : undefined
}

/** The unit of a number that stands alone. Zero is the same in all of a mixed unit's parts. */
function unitOfBareNumber(value: number, { table, locale, fieldUnits }: ParseContext): Unit | undefined {
  // In a field of metres and centimetres, a small decimal such as `1.80` means metres.
  const [large, small] = fieldUnits
  if (fieldUnits.length === 2 && !Number.isInteger(value) && value < 10 && sizeIn(large!, small!) === 100)
    return large
  const isPlainZero = value === 0 && table.units.every(isLinear)
  if (fieldUnits.length === 1 || isPlainZero) return smallest(fieldUnits) ?? table.units[0]
  // Outside a field, a bare number is accepted only if the kind has a unit whose symbol is empty.
  return fieldUnits.length === 0 ? lexiconFor(table, locale)('')[0]?.unit : undefined
}

/** Whether both units are parts of a mixed unit that the field shows or allows. */
const isShownPair = (large: Unit, small: Unit, { shownUnits = [] }: ParseContext): boolean =>
  isSmaller(small, large) && shownUnits.some((parts) => parts.includes(large) && parts.includes(small))

/** Whether `next` can be a further part of an amount that ends in `last`. */
function canAdd(last: Term, next: Term, context: ParseContext): boolean {
  const { table, fieldUnits } = context
  if (next.isNegative || next.joiner === 'bracket' || next.joiner === 'slash') return false
  // `8GB+128GB` is a phone's memory and its storage.
  if (next.joiner === 'plus')
    return isLinear(last.unit) && isLinear(next.unit) && !table.definition.dimension?.data
  const isCustomary = isWrittenInParts(table) && isPartOf(table, last.unit, next.unit)
  // Outside a field, accept any mixed unit that `format` could have written.
  const mayBeFormatted =
    fieldUnits.length === 0 &&
    isSmaller(next.unit, last.unit) &&
    Number.isInteger(sizeIn(last.unit, next.unit)) &&
    isSameSystem(last.unit, next.unit)
  if (!isCustomary && !mayBeFormatted && !isShownPair(last.unit, next.unit, context)) return false
  // In `5'-11"` the dash joins parts. Before twelve inches or more, it is a minus or a range.
  return next.joiner === 'dash'
    ? next.value < sizeIn(last.unit, next.unit)
    : isSmallEnough(last, next, context)
}

/** Whether `small` is the `minor` unit of `large`, as inches are of feet, or the field shows the two together. */
const isUsualPair = (large: Unit, small: Unit, context: ParseContext): boolean =>
  large.definition.minor === small.id || isShownPair(large, small, context)

/**
 * A part must be smaller than the last digit of the part before it. Some overflow is accepted, and more in common pairs
 * such as `5 ft 14 in` and `1 h 90 min`.
 */
function isSmallEnough(last: Term, next: Term, context: ParseContext): boolean {
  const size = next.value / sizeIn(last.unit, next.unit)
  if (size < (Number.isInteger(last.value) ? 1 : last.step) || last.value === 0) return true
  const mayOverflow = context.table.kindId === 'time' || isUsualPair(last.unit, next.unit, context)
  return last.step === 1 && size < (mayOverflow ? Math.max(2, last.value + 0.5) : 2)
}

/**
 * Whether `next` may be a rough restatement of `last` and not a further part, as in `2 h 100 min` or `1 L 998 cc`. Such
 * text is refused as ambiguous.
 */
function mayRepeat(last: Term, next: Term, context: ParseContext): boolean {
  if (next.joiner === 'plus' || last.value === 0) return false
  const isRounded = overlap(last, { ...next, step: 0 })
  if (next.value >= sizeIn(last.unit, next.unit) * Math.min(1, last.value))
    return isRounded || distance(last, next) < LOOSE_TOLERANCE
  return isRounded && !isUsualPair(last.unit, next.unit, context) && distance(last, next) < STRICT_TOLERANCE
}

function sumOfTerms(terms: readonly Term[]): Sum {
  const { value, unit } = sumOf(terms)
  return { value: terms[0]!.isNegative ? 0 - value : value, unit, step: terms.at(-1)!.step, terms }
}

/** Whether `next` can begin a restatement. In `1 lb 15.9 oz`, the ounces are a part, although they are nearly 1 lb. */
function canRestate(last: Term, next: Term, context: ParseContext): boolean {
  if (!next.spelling) return false
  if (next.joiner !== 'space') return next.joiner === 'bracket' || next.joiner === 'slash'
  return !canAdd(last, next, context) || mayRepeat(last, next, context)
}

/** Every way to split the terms into sums that all state the same amount. */
function findReadings(terms: readonly Term[], context: ParseContext, before: readonly Sum[] = []): Sum[][] {
  const readings: Sum[][] = []
  const { joiner } = terms[0]!
  for (let length = 1; length <= terms.length; length++) {
    if (length > 1 && !canAdd(terms[length - 2]!, terms[length - 1]!, context)) break
    const sum = sumOfTerms(terms.slice(0, length))
    const next = terms[length]
    if (!before.every((earlier) => restates(earlier, sum, joiner!))) continue
    if (!next) readings.push([...before, sum])
    else if (before.length + 1 < MOST_RESTATEMENTS && canRestate(terms[length - 1]!, next, context))
      readings.push(...findReadings(terms.slice(length), context, [...before, sum]))
  }
  return readings
}

/**
 * Refuses terms that have no single reading. The error suggests each amount alone, and their sum if that is plausible.
 */
function refuseTerms(terms: readonly Term[], text: string, context: ParseContext): Refusal {
  const sums: Term[][] = []
  terms.forEach((term, index) => {
    const last = terms[index - 1]
    if (last && canAdd(last, term, context) && !mayRepeat(last, term, context)) sums.at(-1)!.push(term)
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
      !context.table.definition.dimension?.data &&
      isSmaller(next!.unit, sums[index]!.at(-1)!.unit)
    )
  })
  const meanings = [...new Set([...written, ...(mayBeSum ? [written.join(' + ')] : [])])]
  // Text with `+`, `-` or `/` may be arithmetic, so a field's `reader` may still try it.
  const isFinal =
    !joiners.some((joiner) => joiner === 'plus' || joiner === 'dash' || joiner === 'slash') &&
    !terms.slice(1).some((term) => term.isNegative)
  return {
    ...(meanings.length > 1 ? refuse('doubt', 0, text.length, meanings) : refuse('several', 0, text.length)),
    isFinal,
  }
}

export function readTokens(tokens: readonly Token[], text: string, context: ParseContext): Amount | Refusal {
  const { table } = context
  const terms: Term[] = []
  for (const token of tokens) {
    const { value, step, start, end } = token.number
    const previous = terms.at(-1)
    const unit =
      token.unit ??
      (previous ? impliedUnit(token, previous.unit, text, context) : unitOfBareNumber(value, context))
    const doubt = refuseAmbiguousNumber(token, unit, text, context)
    if (doubt || !unit) return doubt ?? refuse('missing-unit', start, end)
    terms.push({ ...token, value, step, unit })
  }

  const readings = findReadings(terms, context)
  const finest = (sums: readonly Sum[]): Sum =>
    sums.reduce((kept, sum) => (uncertaintyOf(table, sum) < uncertaintyOf(table, kept) ? sum : kept))
  const isDoubtful = (sum: Sum): boolean =>
    sum.terms.some((term, index) => index > 0 && mayRepeat(sum.terms[index - 1]!, term, context))
  const [amount, ...others] = readings.map(finest)
  const isAgreed = amount && others.every(({ value, unit }) => value === amount.value && unit === amount.unit)
  if (!isAgreed || readings.flat().some(isDoubtful)) return refuseTerms(terms, text, context)

  const { value, unit } = amount
  if (!isFinite(value)) return refuse('out-of-range', 0, text.length)
  if (isBelowMinimum(table, unit, value)) {
    const least = minimumIn(table, unit)
    return {
      ...refuse('out-of-range', 0, text.length),
      minimum: least === undefined ? least : { value: least, unit: unit.id },
    }
  }
  const typedUnits = amount.terms[0]!.spelling ? amount.terms.map((term) => term.unit) : []
  return { ok: true, quantity: { value, unit: unit.id }, typedUnits }
}
