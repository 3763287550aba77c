import { decimalScale } from '../../units/decimal.js'
import { divide, multiply, toNumber, toRatio, type Ratio } from '../../units/ratio.js'

/** The numbers that a thumb rests on, counted. */
export interface Lines {
  /** It is whole for a number that is on a line. */
  inLines(value: number): number
  valueAt(line: number): number
  /** What lies between two lines, where that is always the same and a decimal. */
  readonly spacing?: number
}

/** In lines: a converted amount that is this near to one is on it. */
export const TOLERANCE = 1e-6
const MOST_REFINEMENTS = 15

const snap = (place: number): number =>
  Math.abs(place - Math.round(place)) < TOLERANCE ? Math.round(place) : place

/** Line `n` is `n` steps from zero. A step that is too large for the track is cut into tenths. */
export function evenLines(low: number, high: number, step: Ratio): Lines {
  let spacing = step
  const inLines = (value: number): number => snap(value / toNumber(spacing))
  const cannotMove = (): boolean => Math.floor(inLines(high)) <= Math.ceil(inLines(low))
  for (let tries = 0; low < high && cannotMove() && tries < MOST_REFINEMENTS; tries++)
    spacing = divide(spacing, toRatio(10))
  return {
    inLines,
    valueAt: (line) => toNumber(multiply(toRatio(line), spacing)),
    spacing: decimalScale(toNumber(spacing)) > 0 ? toNumber(spacing) : undefined,
  }
}

/** Round numbers, each about an eighth above the one before. */
const ROUND_DIGITS = [10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90]
/** A track whose ends are nearer than this factor would have too few of those. */
const NARROW_SPAN = 3

/** Line 0 is at or just below `low`, so that hertz and kilohertz count alike. */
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
