import { gcd } from '../units/ratio.js'
import type { Unit } from '../units/table.js'
import type { ParseContext } from './choose-unit.js'
import { ANY_COUNT, labelOf } from './label.js'
import { nameOf, symbolOf } from './names.js'
import type { Fraction } from './read-number.js'
import { isWrittenInParts } from './sum.js'

// A slash also parts two figures: `25/32 mpg`, `5/10 mg`, `6/8 hours`. It is a fraction only where people write one.

const IN_EVERY_UNIT = ['1/2', '1/3', '1/4', '3/4']
/** Examples: `cuillères`, `cucchiai` */
const PLURAL = /\p{L}{3}[si]$/u
const LONG_TIMES = ['day', 'week', 'month', 'year']
const EVERYDAY_TIMES = ['second', 'minute', 'hour', ...LONG_TIMES]
/** Lumber is sold in quarters of an inch up to this many. */
const THICKEST_BOARD = 16

const isReduced = ({ top, bottom }: Fraction): boolean => gcd(BigInt(top), BigInt(bottom)) === 1n
const isPowerOfTwo = (number: number): boolean => 1024 % number === 0

/** Whether the numbers alone could be a fraction. Nobody measures in ninetieths, so `135/90` and `110/220` are pairs. */
export const mayBeFraction = (fraction: Fraction): boolean =>
  fraction.bottom <= 12 ||
  isPowerOfTwo(fraction.bottom) ||
  (fraction.top < fraction.bottom && isReduced(fraction))

/** The mixed number that it would be with a space after its whole part. Example: `1 1/2` for `11/2` */
export function withLostSpace({ whole, top, bottom }: Fraction): Fraction | undefined {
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
  // A tyre's tread is in thirty-seconds, reduced or not, but `30/32` is a waist and a leg. `17/16` and `9/8` name fittings.
  if (bottom >= 8 && isPowerOfTwo(bottom) && (top === bottom + 1 || (top * 4 <= bottom * 3 && bottom >= 16)))
    return true
  return bottom === 4 && top >= 4 && top <= THICKEST_BOARD && !withLostSpace(fraction)
}

/** Feet, pounds, acres, cups and their like, which are split into halves, thirds and so on. */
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

/** Any length may be shown in eighths or sixteenths. Elsewhere, only sixty-fourths are too odd to be a pair. */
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
  setting: ParseContext,
): boolean {
  const { top, bottom, whole } = fraction
  const { denominators = [], symbol } = unit.definition
  const isProper = top < bottom
  const shown = setting.denominator
  if (isProper && shown && shown % bottom === 0 && isReduced(fraction)) return true
  const isListed = isProper && denominators.includes(bottom)
  // After a whole number it can be nothing else, and a pure number is a fraction by nature.
  if (whole !== undefined || symbol === '') return isListed || mayBeFraction(fraction)
  // Memory comes in two sizes, as in `3/4 GB`, and a line has two speeds.
  if (setting.table.definition.dimension?.data) return false
  if (isRange(fraction, unit, spelling, setting)) return false
  return (
    IN_EVERY_UNIT.includes(`${top}/${bottom}`) ||
    (isListed && (bottom >= 60 || isReduced(fraction))) ||
    isOnRuler(fraction, setting) ||
    // A shutter's speed.
    (unit.id === 'second' && top === 1) ||
    (unit.id === 'inch' && isCustomaryInInches(fraction)) ||
    (isSplitByHand(unit, setting) && isCustomaryByHand(fraction))
  )
}
