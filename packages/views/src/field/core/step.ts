import { readText } from '../../text/parse.js'
import { sumOf } from '../../text/sum.js'
import { amountIn, isBelowMinimum } from '../../units/convert.js'
import { throwExpected } from '../../units/throw-expected.js'
import { multiply, toNumber, toRatio, type Ratio } from '../../units/ratio.js'
import { smallest, type UnitTable, type Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { differenceIn, readOption, toQuantity } from './amounts.js'
import { crossedLimit, endsIn, formatWithinLimits } from './limits.js'
import type { AnyFieldProps } from '../types.js'

/** In steps: how far from its next multiple an amount may be, and still count as showing it or as a store's rounding of it. */
const SAME_TEXT_GAP = 0.05
const ROUNDING_GAP = 0.5

/** The size of one step in the smallest part of the display unit. */
export const stepSize = (table: UnitTable, shownUnit: string, props: AnyFieldProps): Ratio => {
  const unit = smallest(table.parts(shownUnit))
  const step =
    toQuantity(table, props.byUnit?.[shownUnit]?.step, unit.id) ??
    toQuantity(table, readOption(table, props.step, props.modelUnit), props.modelUnit ?? unit.id)
  if (!step) return toRatio(unit.definition.step)
  if (step.value <= 0) throwExpected('a step above zero', step.value)
  return differenceIn(table, step, unit) ?? toRatio(unit.definition.step)
}

/** The multiple of the step to count from. Between two multiples, it is the one that `direction` leads away from. */
const startingLine = (position: number, direction: number): number => {
  const nearest = Math.round(position)
  const isOnGrid = Math.abs(position - nearest) <= Math.abs(position) * 1e-15
  if (isOnGrid) return nearest
  return direction > 0 ? Math.floor(position) : Math.ceil(position)
}

function onGrid(value: number, count: number, size: Ratio): number {
  const spacing = multiply(size, toRatio(Math.min(1, Math.abs(count))))
  const position = value / toNumber(spacing)
  if (!isFinite(position)) return NaN
  return toNumber(
    multiply(toRatio(startingLine(position, count) + (Math.trunc(count) || Math.sign(count))), spacing),
  )
}

/**
 * Returns the amount after `count` steps, where `count` may be 0.1. The result is a multiple of the step or a limit,
 * and never moves against `count`. Stepping a larger `part`, such as feet, keeps the smaller parts, rounded if they
 * came from a conversion.
 */
export function stepped(
  table: UnitTable,
  from: Quantity | null,
  shownUnit: string,
  count: number,
  props: AnyFieldProps,
  part?: Unit,
  isRounded?: (amount: Quantity) => boolean,
): Quantity | null {
  const unit = smallest(table.parts(shownUnit))
  const { low, high } = endsIn(table, unit, props)
  const numberOf = (quantity: Quantity): number => amountIn(table, quantity, unit) ?? Infinity

  const size = stepSize(table, shownUnit, props)

  function stepFrom(start: number): Quantity | null {
    if (start === Infinity) return (count < 0 && high?.limit) || from
    const isConverted = part && from && from.unit !== unit.id && numberShown(from) !== start
    const rest = isConverted ? toNumber(multiply(toRatio(Math.round(start / toNumber(size))), size)) : start
    const value = part
      ? sumOf([
          { value: count, unit: part },
          { value: rest, unit },
        ]).value
      : onGrid(start, count, size)
    if (low && value < low.value) return low.limit
    if (high && value > high.value) return high.limit
    if (!isFinite(value) || isBelowMinimum(table, unit, value)) return from
    const next = { value, unit: unit.id }
    return crossedLimit(table, next, props)?.limit ?? next
  }

  function numberShown(quantity: Quantity): number {
    const read = readText(table, formatWithinLimits(table, quantity, shownUnit, props), {
      ...props,
      unit: shownUnit,
    })
    return numberOf((read.ok && read.quantity) || quantity)
  }

  if (!from) return stepFrom(0)
  const turnsBack = (next: Quantity | null, measure: typeof numberOf): boolean =>
    !next || (measure(next) - measure(from)) * count < 0
  let next = stepFrom(numberOf(from))
  // With a coarse precision, the shown number may already be past the next multiple. Then the step starts from what
  // is shown.
  if (turnsBack(next, numberShown)) next = stepFrom(numberShown(from))
  // Takes one more step if the first would change nothing: its result is already shown, or the store would round it
  // back.
  const gap = next ? Math.abs(numberOf(next) - numberOf(from)) / toNumber(size) : 1
  const isShown = gap < SAME_TEXT_GAP && numberOf(next!) === numberShown(from)
  if (isShown || (gap < ROUNDING_GAP && isRounded?.(next!))) next = stepFrom(numberOf(next!))
  return turnsBack(next, numberOf) ? from : next
}
