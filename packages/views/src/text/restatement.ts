import { converter } from '../units/convert.js'
import { isLinear, type UnitTable, type Unit } from '../units/table.js'
import type { Joiner } from './tokens.js'

/** An amount as it was written. */
export interface WrittenQuantity {
  readonly value: number
  readonly unit: Unit
  /** The place value of the last digit: 0.1 for `1.5`, and a quarter for `1 1/4`. */
  readonly step: number
}

/** The largest relative difference between two statements of one amount. 45 min rounds to 1 hr, but is too far. */
export const LOOSE_TOLERANCE = 0.15
/** A stricter limit for text that may not be a restatement: `1 lb 300 g` may be a sum, and `50 min/1 h` a choice. */
export const STRICT_TOLERANCE = 0.03

/** A number of at most this many steps is coarse: rounding may have changed it by several percent. */
const COARSE_STEPS = 12

/** The range of amounts, in `unit`, that round to the stated number. */
function boundsIn(unit: Unit, { value, unit: own, step }: WrittenQuantity): [low: number, high: number] {
  const ends = [value - step / 2, value + step / 2].map(converter(own, unit))
  return [Math.min(...ends), Math.max(...ends)]
}

/** The width of the range that rounds to the stated number. A smaller spread is more precise. */
export function uncertaintyOf(table: UnitTable, stated: WrittenQuantity): number {
  const [low, high] = boundsIn(table.units[0], stated)
  return high - low
}

/** Whether one amount could have been rounded to both. */
export function overlap(first: WrittenQuantity, second: WrittenQuantity): boolean {
  const [[low, high], [otherLow, otherHigh]] = [boundsIn(first.unit, first), boundsIn(first.unit, second)]
  return low <= otherHigh && otherLow < high
}

/** The difference between two amounts, relative to the larger one. */
export function distance(first: WrittenQuantity, second: WrittenQuantity): number {
  const other = converter(second.unit, first.unit)(second.value)
  return Math.abs(first.value - other) / (Math.max(Math.abs(first.value), Math.abs(other)) || 1)
}

/** Whether `second` is the same amount as `first`, as in `180 cm (71 in)`. */
export function restates(first: WrittenQuantity, second: WrittenQuantity, joiner: Joiner): boolean {
  // `10 mg/10 mg` is two drugs.
  if (first.unit === second.unit) return first.value === second.value && joiner === 'bracket'
  if (!overlap(first, second)) return false
  // A relative difference means nothing on a scale with an offset, such as °C, so the overlap is enough.
  if ([first, second].some(({ unit }) => !isLinear(unit) && unit.definition.offset)) return true
  const isSameSystem = first.unit.definition.system === second.unit.definition.system
  const isMarked = joiner === 'bracket' || (joiner === 'slash' && !isSameSystem)
  // If both numbers are coarse, as in `5 kg (10 lb)`, either could be the exact one, so the stricter limit applies.
  const isEitherFine = [first, second].some(({ value, step }) => Math.abs(value) > COARSE_STEPS * step)
  return distance(first, second) < (isMarked && isEitherFine ? LOOSE_TOLERANCE : STRICT_TOLERANCE)
}
