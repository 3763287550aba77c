import { converter } from '../units/convert.js'
import { isLinear, type UnitTable, type Unit } from '../units/table.js'
import type { Joiner } from './tokens.js'

/** An amount as it was written. */
export interface Stated {
  readonly value: number
  readonly unit: Unit
  /** One in its last digit: 0.1 for `1.5`, and a quarter for `1 1/4`. */
  readonly step: number
}

/** `1 hr` may be rounded from 45 minutes, but nobody gives the two as the same. */
export const MOST_APART = 0.15
/** `1 lb 300 g` may be meant as a sum, and `50 min/1 h` as a choice. So these must agree more closely. */
export const CLOSE = 0.03

/** A figure of this many steps or fewer is rounded by several percent. */
const COARSE_STEPS = 12

/** The least and the most that would have been written so, in `unit`. */
function boundsIn(unit: Unit, { value, unit: own, step }: Stated): [low: number, high: number] {
  const ends = [value - step / 2, value + step / 2].map(converter(own, unit))
  return [Math.min(...ends), Math.max(...ends)]
}

/** How far it may be from the true amount. */
export function spreadOf(table: UnitTable, stated: Stated): number {
  const [low, high] = boundsIn(table.units[0], stated)
  return high - low
}

/** Whether one amount could have been rounded to both. */
export function overlap(first: Stated, second: Stated): boolean {
  const [[low, high], [otherLow, otherHigh]] = [boundsIn(first.unit, first), boundsIn(first.unit, second)]
  return low <= otherHigh && otherLow < high
}

/** The share of the greater by which they differ. */
export function distance(first: Stated, second: Stated): number {
  const other = converter(second.unit, first.unit)(second.value)
  return Math.abs(first.value - other) / (Math.max(Math.abs(first.value), Math.abs(other)) || 1)
}

/** Whether `second`, after `joiner`, says `first` again. */
export function restates(first: Stated, second: Stated, joiner: Joiner): boolean {
  // `10 mg/10 mg` is two drugs.
  if (first.unit === second.unit) return first.value === second.value && joiner === 'bracket'
  if (!overlap(first, second)) return false
  // The size of a thermometer's reading says nothing of how well it is known.
  if ([first, second].some(({ unit }) => !isLinear(unit) && unit.definition.offset)) return true
  const isSameSystem = first.unit.definition.system === second.unit.definition.system
  const isMarked = joiner === 'bracket' || (joiner === 'slash' && !isSameSystem)
  // In `5 kg (10 lb)` either may be the exact one.
  const isEitherFine = [first, second].some(({ value, step }) => Math.abs(value) > COARSE_STEPS * step)
  return distance(first, second) < (isMarked && isEitherFine ? MOST_APART : CLOSE)
}
