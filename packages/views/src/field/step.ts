import { amountIn, isBelowMinimum } from '../units/convert.js'
import { mistake } from '../units/mistake.js'
import { divide, multiply, toNumber, toRatio, type Ratio } from '../units/ratio.js'
import { isScale, smallest, type Table } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { toQuantity } from './amounts.js'
import { crossedLimit } from './limits.js'
import type { AnyFieldProps } from './types.js'

/** The size of one step in `unit`. A step is a difference, so offsets play no part. */
export const stepSize = (table: Table, shownUnit: string, props: AnyFieldProps): Ratio => {
  const unit = smallest(table.parts(shownUnit))
  const step =
    toQuantity(table, props.byUnit?.[shownUnit]?.step, unit.id) ??
    toQuantity(table, props.step, props.modelUnit ?? unit.id)
  if (!step) return toRatio(unit.definition.step)
  if (step.value <= 0) mistake('a step above zero', step.value)
  const stepUnit = table.unit(step.unit)
  const size = toRatio(step.value)
  // Units that are not multiples of each other, such as mpg and L/100 km, share the number.
  return isScale(stepUnit) && isScale(unit) ? multiply(size, divide(stepUnit.scale, unit.scale)) : size
}

/** The grid line to count from: the one that the position is on, or else the one behind it. */
const startingLine = (position: number, direction: number): number => {
  const nearest = Math.round(position)
  const isOnGrid = Math.abs(position - nearest) <= Math.abs(position) * 1e-15
  if (isOnGrid) return nearest
  return direction > 0 ? Math.floor(position) : Math.ceil(position)
}

/** The amount `count` steps on, where `count` may be a tenth. It lands on the grid, or on a limit. */
export const stepped = (
  table: Table,
  from: Quantity | null,
  shownUnit: string,
  count: number,
  props: AnyFieldProps,
): Quantity | null => {
  const unit = smallest(table.parts(shownUnit))
  const spacing = multiply(stepSize(table, shownUnit, props), toRatio(Math.min(1, Math.abs(count))))
  const position = ((from && amountIn(table, from, unit)) ?? 0) / toNumber(spacing)
  if (!isFinite(position)) return from
  const line = startingLine(position, count) + (Math.trunc(count) || Math.sign(count))
  const value = toNumber(multiply(toRatio(line), spacing))
  if (!isFinite(value)) return from

  const next = { value, unit: unit.id }
  return crossedLimit(table, next, props)?.limit ?? (isBelowMinimum(table, unit, value) ? from : next)
}
