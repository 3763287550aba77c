import { readText } from '../../text/parse.js'
import { sumOf } from '../../text/sum.js'
import { amountIn, isBelowMinimum } from '../../units/convert.js'
import { throwExpected } from '../../units/throw-expected.js'
import { multiply, toNumber, toRatio, type Ratio } from '../../units/ratio.js'
import { smallest, type UnitTable, type Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { differenceIn, readOption, toQuantity } from './amounts.js'
import { crossedLimit, endsIn, faithfulText } from './limits.js'
import type { AnyFieldProps } from '../types.js'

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

/** The grid line to count from: the one that the position is on, or else the one behind it. */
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
 * The amount `count` steps on, where `count` may be a tenth. It lands on the grid or on a limit, and never goes the other
 * way. A step of a larger `part` leaves the smaller ones as they are, unless they show a rounded conversion.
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
    const read = readText(table, faithfulText(table, quantity, shownUnit, props), {
      ...props,
      unit: shownUnit,
    })
    return numberOf((read.ok && read.quantity) || quantity)
  }

  if (!from) return stepFrom(0)
  const turnsBack = (next: Quantity | null, measure: typeof numberOf): boolean =>
    !next || (measure(next) - measure(from)) * count < 0
  let next = stepFrom(numberOf(from))
  // Coarse rounding can show a number on the far side of the next line.
  if (turnsBack(next, numberShown)) next = stepFrom(numberShown(from))
  // A store may have rounded the next line to this amount, and would do so again.
  const gap = next ? Math.abs(numberOf(next) - numberOf(from)) / toNumber(size) : 1
  const isShown = gap < 0.05 && numberOf(next!) === numberShown(from)
  if (isShown || (gap < 0.5 && isRounded?.(next!))) next = stepFrom(numberOf(next!))
  return turnsBack(next, numberOf) ? from : next
}
