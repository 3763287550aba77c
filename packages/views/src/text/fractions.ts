import { gcd } from '../units/ratio.js'
import type { Unit } from '../units/table.js'
import type { ParseContext } from './choose-unit.js'
import { ANY_COUNT, labelOf } from './label.js'
import { nameOf, symbolOf } from './names.js'
import type { Fraction } from './read-number.js'
import { isWrittenInParts } from './sum.js'

// A slash can also separate two numbers: `25/32 mpg`, `5/10 mg`, `6/8 hours`. The parser therefore accepts a fraction
// only if people commonly write that fraction with that unit.

const IN_EVERY_UNIT = ['1/2', '1/3', '1/4', '3/4']
/** A word with a French, Spanish or Italian plural ending. Examples: `cuillères`, `cucchiai` */
const PLURAL = /\p{L}{3}[si]$/u
const LONG_TIMES = ['day', 'week', 'month', 'year']
const EVERYDAY_TIMES = ['second', 'minute', 'hour', ...LONG_TIMES]
/** Lumber is sold in quarters of an inch up to this many. */
const THICKEST_BOARD = 16

const isReduced = ({ top, bottom }: Fraction): boolean => gcd(BigInt(top), BigInt(bottom)) === 1n
const isPowerOfTwo = (number: number): boolean => 1024 % number === 0

/** Whether the numbers could be a fraction, whatever the unit. `135/90` and `110/220` are pairs of numbers. */
export const mayBeFraction = (fraction: Fraction): boolean =>
  fraction.bottom <= 12 ||
  isPowerOfTwo(fraction.bottom) ||
  (fraction.top < fraction.bottom && isReduced(fraction))

/** The mixed number that the user meant if they left out a space. Example: `1 1/2` for `11/2` */
export function asMixedNumber({ whole, top, bottom }: Fraction): Fraction | undefined {
  if (whole !== undefined || top < bottom || top < 10) return
  return [100, 10]
    .map((size) => ({ whole: Math.floor(top / size), top: top % size, bottom }))
    .find(
      (mixed) =>
        mixed.whole > 0 &&
        mixed.top > 0 &&
        mixed.top < bottom &&
        (isPowerOfTwo(bottom) || bottom === 3) &&
        isReduced(mixed),
    )
}

function isCustomaryInInches(fraction: Fraction): boolean {
  const { top, bottom } = fraction
  // Accept tyre treads (`10/32`, even unreduced) and fitting sizes (`17/16`, `9/8`), but not `30/32`, which is a waist
  // and a leg length.
  if (bottom >= 8 && isPowerOfTwo(bottom) && (top === bottom + 1 || (top * 4 <= bottom * 3 && bottom >= 16)))
    return true
  return bottom === 4 && top >= 4 && top <= THICKEST_BOARD && !asMixedNumber(fraction)
}

/** Whether people split the unit into halves, thirds and so on, as they do feet, pounds, acres and cups. */
const isSplitByHand = (unit: Unit, { table }: ParseContext): boolean =>
  isWrittenInParts(table) &&
  (!!unit.definition.variant ||
    (unit.definition.system ?? 'metric') !== 'metric' ||
    !table.definition.dimension)

function isCustomaryByHand(fraction: Fraction): boolean {
  const { top, bottom } = fraction
  // `4/1 gal` is a case of four jugs.
  if (!isReduced(fraction) || bottom === 1) return false
  if (top > bottom) return top < 10 && bottom <= 4
  // `4/5 oz` and `5/6 lb` are ranges.
  const isRange = top >= 4 && bottom === top + 1 && bottom !== 8
  return !isRange && (top === 1 || isPowerOfTwo(bottom) || [3, 5, 6, 10, 12].includes(bottom))
}

/** `2/3 ore` and `3/4 days` are ranges, as the plural shows. English cooks do write `2/3 cups`. */
function isRange(
  { top, bottom }: Fraction,
  unit: Unit,
  spelling: string,
  { table, locale }: ParseContext,
): boolean {
  const isTime = EVERYDAY_TIMES.includes(unit.id)
  const isNear =
    top > 1 ? bottom <= 4 : isTime && (bottom === 3 || (bottom === 2 && LONG_TIMES.includes(unit.id)))
  if (!isNear || !(isTime || (table.kindId === 'volume' && locale.languageCode !== 'en'))) return false
  const word = spelling.toLowerCase().replace(/\.$/, '')
  const [one, many] = [1, ANY_COUNT].map((count) => labelOf(table, unit, locale, count, true).toLowerCase())
  if (!isTime) return word !== one && (word === many || PLURAL.test(word.split(' ')[0]!))
  return !['', symbolOf(unit), nameOf(unit), 'hr', 'std'].includes(word) && !word.endsWith(one!)
}

/**
 * Accepts ruler fractions (eighths, sixteenths) in any length. Other kinds need a denominator of 64 or more, which is
 * unlikely in a pair of numbers.
 */
function isOnRuler(fraction: Fraction, { table }: ParseContext): boolean {
  const { top, bottom } = fraction
  if (top > bottom || !isPowerOfTwo(bottom) || !isReduced(fraction)) return false
  return table.kindId === 'length' || (bottom >= 64 && top * 2 < bottom)
}

/** Whether people write this fraction of this unit. */
export function isCustomary(
  fraction: Fraction,
  unit: Unit,
  spelling: string,
  context: ParseContext,
): boolean {
  const { top, bottom, whole } = fraction
  const { denominators = [], symbol } = unit.definition
  const isProper = top < bottom
  const shown = context.denominator
  if (isProper && shown && shown % bottom === 0 && isReduced(fraction)) return true
  const isListed = isProper && denominators.includes(bottom)
  // After a whole number (`1 2/5`), or in a unit with no symbol, a slash can only be a fraction.
  if (whole !== undefined || symbol === '') return isListed || mayBeFraction(fraction)
  // In data sizes and rates, a slash separates two values: `3/4 GB` of memory, or download and upload speeds.
  if (context.table.definition.dimension?.data) return false
  if (isRange(fraction, unit, spelling, context)) return false
  return (
    IN_EVERY_UNIT.includes(`${top}/${bottom}`) ||
    (isListed && (bottom >= 60 || isReduced(fraction))) ||
    isOnRuler(fraction, context) ||
    // A shutter speed, such as `1/250 s`.
    (unit.id === 'second' && top === 1) ||
    (unit.id === 'inch' && isCustomaryInInches(fraction)) ||
    (isSplitByHand(unit, context) && isCustomaryByHand(fraction))
  )
}
