import { amountIn } from '../../units/convert.js'
import { checkOption, throwExpected } from '../../units/throw-expected.js'
import { multiply, toNumber, toRatio, total } from '../../units/ratio.js'
import { isReciprocal, type UnitTable, type Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { differenceIn, readOption, toQuantity } from '../core/amounts.js'
import type { Amounts, FieldContext } from '../core/input-format.js'
import type { AnyFieldProps } from '../types.js'

/** An end that was converted may miss the gap by a rounding error. This is the share of the gap that is forgiven. */
const TOLERANCE = 1e-9

/** The `minGap` option, or `null` if the ends may meet. Throws if the option is not valid. */
export function minGapOf(table: UnitTable, { minGap, modelUnit }: AnyFieldProps): Quantity | null {
  const gap = checkOption('minGap', () =>
    toQuantity(table, readOption(table, minGap, modelUnit) || null, modelUnit),
  )
  if (gap && gap.value < 0) throwExpected('a minGap of zero or more', gap.value)
  return gap?.value ? gap : null
}

/** Whether two ends are less than `minGap` apart. An open end is never too close. */
export function areTooClose({ table, settings }: FieldContext, [low, high]: Amounts): boolean {
  const gap = minGapOf(table, settings)
  if (!gap || !low || !high) return false
  const numberOf = (end: Quantity): number => amountIn(table, end, table.unit(gap.unit)) ?? Infinity
  return Math.abs(numberOf(high) - numberOf(low)) < gap.value * (1 - TOLERANCE)
}

/** The amount closest to the other end that the end at `index` may have. The ends ascend in `direction`. */
export function closestToOtherEnd(
  { table, settings }: FieldContext,
  ends: Amounts,
  index: number,
  direction: Unit,
): Quantity | null {
  const [gap, other] = [minGapOf(table, settings), ends[1 - index]!]
  if (!gap || !other) return other
  // The other end's own unit keeps its digits exact, but the gap may have no fixed size there.
  const unit = table.unit(differenceIn(table, gap, table.unit(other.unit)) ? other.unit : gap.unit)
  const start = amountIn(table, other, unit)
  if (start === null) return other
  const isAbove = (index === 1) === (isReciprocal(unit) === isReciprocal(direction))
  const offset = multiply(differenceIn(table, gap, unit)!, toRatio(isAbove ? 1 : -1))
  return { value: toNumber(total([toRatio(start), offset])), unit: unit.id }
}
