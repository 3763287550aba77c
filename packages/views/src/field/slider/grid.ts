import { amountIn } from '../../units/convert.js'
import { throwExpected } from '../../units/throw-expected.js'
import { smallest, type UnitTable } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { crossedLimit, limitOf } from '../core/limits.js'
import { stepSize } from '../core/step.js'
import type { AnyFieldProps } from '../types.js'
import { evenLines, logLines, TOLERANCE } from './lines.js'

/**
 * The positions that a thumb can rest on. Each is a numbered line. A limit between two lines replaces the line just
 * beyond it.
 */
export interface Grid {
  readonly unit: string
  readonly first: number
  readonly last: number
  /**
   * Whether the input's value is the amount itself. With a step such as a sixtieth, or on a log scale, it is the
   * line's number.
   */
  readonly isDecimal: boolean
  /** The line of an amount. It is a fraction between two lines, and may lie beyond `first` or `last`. */
  placeOf(quantity: Quantity): number
  amountAt(line: number): Quantity
  /** Converts a line to the input's value. `fromInput` converts it back. */
  toInput(line: number): string
  fromInput(text: string): number
}

export function gridFor(table: UnitTable, shownUnit: string, props: AnyFieldProps): Grid {
  const { scale = 'linear' } = props
  if (scale !== 'linear' && scale !== 'log') throwExpected("a scale of 'linear' or 'log'", scale)
  const limits = (['min', 'max'] as const).map(
    (side) => limitOf(table, props, side) ?? throwExpected(`a slider's ${side}`, props[side]),
  )
  if (scale === 'log' && limits[0]!.value <= 0)
    throwExpected('a min above zero on a log scale', limits[0]!.value)
  const endsIn = (name: string): (number | null)[] =>
    limits.map((limit) => amountIn(table, limit, smallest(table.parts(name))))
  const isOnScale = (end: number | null): boolean => end !== null && (scale === 'linear' || end > 0)
  // 0 mpg cannot be expressed in litres per 100 km, so such a track uses a limit's unit.
  const gridUnit =
    [shownUnit, ...limits.map((limit) => limit.unit)].find((name) => endsIn(name).every(isOnScale)) ??
    throwExpected('limits that one unit can express', limits)
  const unit = smallest(table.parts(gridUnit))
  // In a reciprocal unit, `min` is the larger number.
  const [low, high] = (endsIn(gridUnit) as number[]).sort((a, b) => a - b) as [number, number]

  const { inLines, valueAt, spacing } =
    scale === 'log' ? logLines(low, high) : evenLines(low, high, stepSize(table, gridUnit, props))
  const first = Math.floor(inLines(low))
  const last = low === high ? first : Math.ceil(inLines(high))
  const limitAt = (value: number): Quantity => limits[endsIn(gridUnit).indexOf(value)]!
  return {
    unit: unit.id,
    first,
    last,
    isDecimal: !!spacing,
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
    toInput: (line) => `${spacing ? valueAt(line) : line}`,
    fromInput: (text) => Math.round(Number(text) / (spacing ?? 1)),
  }
}

export const withinGrid = ({ first, last }: Grid, line: number): number =>
  Math.min(last, Math.max(first, line))
