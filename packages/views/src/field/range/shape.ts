import { explain, refuse } from '../../text/errors.js'
import { localeOf } from '../../text/language.js'
import { amountIn } from '../../units/convert.js'
import { throwExpected } from '../../units/throw-expected.js'
import { isReciprocal, smallest, type UnitTable, type Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { sameAmount } from '../core/amounts.js'
import type { Amounts, RangeOrder } from '../core/input-format.js'
import { amountError } from '../core/limits.js'
import { areTooClose, closestToOtherEnd, minGapOf } from './min-gap.js'
import { rangeSplits } from './parse.js'
import type { GroupShape } from '../group/types.js'

const isReversed = (from: Unit, to: Unit): boolean => isReciprocal(from) !== isReciprocal(to)

function isCrossed(table: UnitTable, [low, high]: Amounts, unit: Unit): boolean {
  const numberOf = (end: Quantity): number => amountIn(table, end, unit) ?? Infinity
  return !!low && !!high && !sameAmount(table, low, high) && numberOf(low) > numberOf(high)
}

/** Zero litres per 100 km is infinite miles per gallon, so it becomes an open end. */
function align(table: UnitTable, end: Quantity | null, unit: Unit): Quantity | null {
  if (!end || !isReversed(table.unit(end.unit), unit)) return end
  const value = amountIn(table, end, unit)
  return value === null ? null : { value, unit: unit.id }
}

export const ASCENDING: RangeOrder = {
  isCrossed,
  areTooClose,
  closestToOtherEnd,
  isReversed,
  align,
  arrange: (table, ends, unit) =>
    isReversed(table.unit(ends.find(Boolean)!.unit), unit) ? ends.toReversed() : ends,
  direction: ({ table, unit }) => smallest(table.parts(unit)),
  error(ends, faultIndex, unit, context) {
    const { table, unit: shown, settings } = context
    if (!isCrossed(table, ends, unit) && !areTooClose(context, ends)) return null
    const other = align(table, closestToOtherEnd(context, ends, faultIndex, unit), unit)
    const limits = faultIndex === 0 ? { min: null, max: other } : { min: other, max: null }
    return (
      amountError(table, ends[faultIndex]!, shown, { ...settings, ...limits }) ??
      explain(refuse('out-of-range', 0, 0), '', settings)
    )
  },
}

/** Two ends, either of which may be open. */
export const RANGE: GroupShape = {
  size: (inModel) => (inModel > 2 ? throwExpected('[low, high]', `${inModel} amounts`) : 2),
  splits: rangeSplits,
  order: ASCENDING,
  checkProps: minGapOf,
  names(settings) {
    const { minimum = 'Minimum', maximum = 'Maximum' } = localeOf(settings).sentences ?? {}
    return [minimum, maximum]
  },
}
