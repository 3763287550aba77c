import { magnitude, significantDigits } from '../../units/decimal.js'
import type { Quantity, UnitSystem } from '../../units/types.js'
import { COUNT, exactSize, isMass, ofSize, sizeOf } from '../measures.js'
import { FINE_FRACTIONS, ladderFor, type KitchenMeasure } from './ladders.js'

/** The largest relative error that is shown without "about". */
const TOLERANCE = 0.02

const valueIn = (quantity: Quantity, unit: string): number => ofSize(exactSize(quantity), unit).value

/** From this amount upwards, only whole numbers are used. */
const MOST_WITH_FRACTIONS = 20

/**
 * Fractions for amounts below the smallest spoon: 1/16, 1/32, and then the nearest 1/n, so that none rounds to zero.
 */
function tinyMarks(value: number, unit: string): number[] {
  const halves = [1 / 16, 1 / 32]
  return value < 1 / 40 || unit === COUNT ? [1 / Math.round(1 / value), ...halves] : halves
}

/** The amounts near `value` that this measure can express, nearest first. */
function marksNear(value: number, { unit, fractions, least, most = Infinity }: KitchenMeasure): Quantity[] {
  const whole = Math.floor(value)
  const between = whole < MOST_WITH_FRACTIONS ? fractions.map((fraction) => whole + fraction) : []
  const smallest = unit === COUNT ? 1 / 8 : Math.min(...fractions)
  const tiny = least === 0 && value < smallest ? tinyMarks(value, unit) : []
  return [whole, whole + 1, ...between, ...tiny]
    .filter((mark) => mark > 0 && mark >= least && mark <= most)
    .sort((a, b) => Math.abs(a - value) - Math.abs(b - value))
    .map((mark) => ({ value: mark, unit }))
}

const errorOf = (parts: readonly Quantity[], quantity: Quantity): number =>
  Math.abs(parts.reduce((sum, part) => sum + sizeOf(part), 0) / sizeOf(quantity) - 1)

/** Whether the parts are within `TOLERANCE`. The small margin stops float error from hiding an "about". */
export const isNear = (parts: readonly Quantity[], quantity: Quantity): boolean =>
  errorOf(parts, quantity) < TOLERANCE - 1e-9

/** Candidates that combine a measure with the next smaller one.  Examples: ¼ cup + 2 tbsp, 1 lb 9 oz */
function toppedUp(quantity: Quantity, rung: KitchenMeasure, next: KitchenMeasure | undefined): Quantity[][] {
  if (!next || !rung.topUp) return []
  const value = valueIn(quantity, rung.unit)
  const below = marksNear(value, rung.topsUpFractions ? rung : { ...rung, fractions: [] }).filter(
    (mark) => mark.value < value,
  )
  return below.slice(0, 2).flatMap((first) => {
    const rest = valueIn({ value: value - first.value, unit: rung.unit }, next.unit)
    const [second] = marksNear(rest, { ...next, fractions: rung.topUp! })
    return second ? [[first, second]] : []
  })
}

function customaryParts(quantity: Quantity, ladder: readonly KitchenMeasure[]): Quantity[] {
  const singles = ladder
    .map((rung) => marksNear(valueIn(quantity, rung.unit), rung).slice(0, 1))
    .filter((parts) => parts.length > 0)
  const pairs = ladder.flatMap((rung, index) => toppedUp(quantity, rung, ladder[index + 1]))
  const all = [...singles, ...pairs]
  return (
    all.find((parts) => errorOf(parts, quantity) < 1e-9) ??
    all.find((parts) => isNear(parts, quantity)) ??
    singles.sort((a, b) => errorOf(a, quantity) - errorOf(b, quantity))[0] ?? [quantity]
  )
}

/** Rounding steps, coarsest first, relative to the amount's first digit. For 473 they give 500, 450, 470, 475, 473. */
const STEPS = [1, 0.5, 0.1, 0.05, 0.01]

/** The roundest number within `TOLERANCE`: 88.7 mL becomes 90. An already round number, such as 375 g, is kept. */
function metricPart(quantity: Quantity, keepsFigure: boolean): Quantity {
  const [small, large] = isMass(quantity) ? ['gram', 'kilogram'] : ['millilitre', 'litre']
  const exact = Number(valueIn(quantity, small).toPrecision(12))
  const toStep = (step: number): Quantity => {
    const size = step * 10 ** (magnitude(exact) - 1)
    return { value: Number((Math.round(exact / size) * size).toPrecision(12)), unit: small }
  }
  const stays = keepsFigure ? significantDigits(exact) <= 5 : exact % (exact < 1000 ? 5 : 50) === 0
  const shown = stays
    ? { value: exact, unit: small }
    : STEPS.map(toStep).find((near) => isNear([near], quantity))!
  return shown.value < 1000 ? shown : { value: valueIn(shown, large), unit: large }
}

/** An amount above zero, in one or two measures that a cook can take. */
export function kitchenParts(quantity: Quantity, system?: UnitSystem, keepsFigure = false): Quantity[] {
  const ladder = ladderFor(quantity, system, keepsFigure)
  return ladder ? customaryParts(quantity, ladder) : [metricPart(quantity, keepsFigure)]
}

/** An amount above zero, rounded in the unit that it has. */
export function inOwnUnit(quantity: Quantity): Quantity {
  const { value, unit } = quantity
  if (/gram$|litre$/.test(unit))
    return { value: Number(valueIn(metricPart(quantity, false), unit).toPrecision(12)), unit }
  return marksNear(value, { unit, fractions: FINE_FRACTIONS, least: 0 })[0] ?? quantity
}
