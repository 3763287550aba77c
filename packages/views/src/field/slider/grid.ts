import { amountIn } from '../../units/convert.js'
import { decimalScale } from '../../units/decimal.js'
import { mistake } from '../../units/mistake.js'
import { divide, multiply, toNumber, toRatio, type Ratio } from '../../units/ratio.js'
import { smallest, type Table } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { crossedLimit, limitOf } from '../limits.js'
import { stepSize } from '../step.js'
import type { AnyFieldProps } from '../types.js'

/**
 * Where a thumb can rest: both limits, and the multiples of the step between them. Line `n` is `n` steps from zero. A limit
 * that is no such multiple takes the place of the line just beyond it.
 */
export interface Grid {
  readonly unit: string
  readonly first: number
  readonly last: number
  /** Whether the input's own numbers are amounts. With a step such as a sixtieth, they count lines. */
  readonly isDecimal: boolean
  /** In lines. It is whole for an amount on the grid, and may lie beyond the ends. */
  placeOf(quantity: Quantity): number
  amountAt(line: number): Quantity
  /** The input's number for a line, and back. */
  toInput(line: number): string
  fromInput(text: string): number
}

/** In lines: a converted amount that is this near to one is on it. */
const TOLERANCE = 1e-6
const MOST_REFINEMENTS = 15

const snap = (place: number): number =>
  Math.abs(place - Math.round(place)) < TOLERANCE ? Math.round(place) : place

export function gridFor(table: Table, shownUnit: string, props: AnyFieldProps): Grid {
  const limits = (['min', 'max'] as const).map(
    (side) => limitOf(table, props, side) ?? mistake(`a slider's ${side}`, props[side]),
  )
  const endsIn = (name: string): (number | null)[] =>
    limits.map((limit) => amountIn(table, limit, smallest(table.parts(name))))
  // 0 mpg is no number of litres per 100 km, so there the thumb moves in a limit's unit.
  const gridUnit =
    [shownUnit, ...limits.map((limit) => limit.unit)].find((name) => !endsIn(name).includes(null)) ??
    mistake('limits that one unit can express', limits)
  const unit = smallest(table.parts(gridUnit))
  // In a reciprocal unit, `min` is the larger number.
  const [low, high] = (endsIn(gridUnit) as number[]).sort((a, b) => a - b) as [number, number]

  let spacing: Ratio = stepSize(table, gridUnit, props)
  const inLines = (value: number): number => snap(value / toNumber(spacing))
  const cannotMove = (): boolean => Math.floor(inLines(high)) <= Math.ceil(inLines(low))
  for (let tries = 0; low < high && cannotMove() && tries < MOST_REFINEMENTS; tries++)
    spacing = divide(spacing, toRatio(10))

  const valueAt = (line: number): number => toNumber(multiply(toRatio(line), spacing))
  const isDecimal = decimalScale(toNumber(spacing)) > 0
  const first = Math.floor(inLines(low))
  const last = low === high ? first : Math.ceil(inLines(high))
  const limitAt = (value: number): Quantity => limits[endsIn(gridUnit).indexOf(value)]!
  return {
    unit: unit.id,
    first,
    last,
    isDecimal,
    placeOf(quantity) {
      const place = inLines(amountIn(table, quantity, unit) ?? Infinity)
      if (Math.abs(place - inLines(low)) < TOLERANCE) return first
      if (Math.abs(place - inLines(high)) < TOLERANCE) return last
      return place < inLines(low) ? first - 0.5 : place > inLines(high) ? last + 0.5 : place
    },
    amountAt(line) {
      const amount = { value: valueAt(line), unit: unit.id }
      if (amount.value < low) return limitAt(low)
      return amount.value > high ? limitAt(high) : (crossedLimit(table, amount, props)?.limit ?? amount)
    },
    toInput: (line) => `${isDecimal ? valueAt(line) : line}`,
    fromInput: (text) => Math.round(Number(text) / (isDecimal ? toNumber(spacing) : 1)),
  }
}

export const withinGrid = ({ first, last }: Grid, line: number): number =>
  Math.min(last, Math.max(first, line))
