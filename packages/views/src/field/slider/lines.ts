import { decimalScale } from '../../units/decimal.js'
import { divide, multiply, toNumber, toRatio, type Ratio } from '../../units/ratio.js'

/** Maps between values and numbered grid lines. */
export interface Lines {
  /** The line of a value. It is a fraction between two lines. */
  inLines(value: number): number
  valueAt(line: number): number
  /** The distance between lines, if it is constant and a short decimal. */
  readonly spacing?: number
}

/** A converted amount counts as on a line if it is within this fraction of a line. */
export const TOLERANCE = 1e-6
const MAX_REFINEMENTS = 15

const snap = (place: number): number =>
  Math.abs(place - Math.round(place)) < TOLERANCE ? Math.round(place) : place

/** Line `n` is `n` steps from zero. A step that is too large for the track is cut into tenths. */
export function evenLines(low: number, high: number, step: Ratio): Lines {
  let spacing = step
  const inLines = (value: number): number => snap(value / toNumber(spacing))
  const cannotMove = (): boolean => Math.floor(inLines(high)) <= Math.ceil(inLines(low))
  for (let tries = 0; low < high && cannotMove() && tries < MAX_REFINEMENTS; tries++)
    spacing = divide(spacing, toRatio(10))
  return {
    inLines,
    valueAt: (line) => toNumber(multiply(toRatio(line), spacing)),
    spacing: decimalScale(toNumber(spacing)) > 0 ? toNumber(spacing) : undefined,
  }
}

/** Round numbers, each about an eighth above the one before. */
const ROUND_DIGITS = [10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90]
/**
 * If `max` is less than this multiple of `min`, `ROUND_DIGITS` gives too few lines, so every two-digit number is
 * used.
 */
const NARROW_SPAN = 3

/** Line 0 is at or just below `low`, so the same limits give the same lines in hertz and in kilohertz. */
export function logLines(low: number, high: number): Lines {
  const digits =
    high / low < NARROW_SPAN ? Array.from({ length: 90 }, (_, index) => 10 + index) : ROUND_DIGITS

  function numberAt(index: number): number {
    const decade = Math.floor(index / digits.length)
    return Number(`${digits[index - decade * digits.length]}e${decade - 1}`)
  }

  function indexOf(value: number): number {
    if (value <= 0 || value === Infinity) return value > 0 ? Infinity : -Infinity
    let index = Math.floor(Math.log10(value)) * digits.length
    while (numberAt(index + 1) <= value) index++
    return snap(index + (value - numberAt(index)) / (numberAt(index + 1) - numberAt(index)))
  }

  const start = Math.floor(indexOf(low))
  return { inLines: (value) => indexOf(value) - start, valueAt: (line) => numberAt(line + start) }
}
