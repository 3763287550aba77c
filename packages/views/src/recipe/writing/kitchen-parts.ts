import { magnitude, significantDigits } from '../../units/decimal.js'
import type { Quantity, UnitSystem } from '../../units/types.js'
import { COUNT, exactSize, isMass, ofSize, sizeOf } from '../measures.js'
import { FINE_FRACTIONS, ladderFor, type Rung } from './ladders.js'

/** Within this share of the true amount, there is no need to say "about". */
const TOLERANCE = 0.02

const valueIn = (quantity: Quantity, unit: string): number => ofSize(exactSize(quantity), unit).value

/** Above this many of a measure, nobody bothers with fractions. */
const MOST_WITH_FRACTIONS = 20

/** Below the smallest spoon, halve on: 1/16, 1/32, and then whatever it takes not to show nothing. */
function tinyMarks(value: number, unit: string): number[] {
  const halves = [1 / 16, 1 / 32]
  return value < 1 / 40 || unit === COUNT ? [1 / Math.round(1 / value), ...halves] : halves
}

/** What the rung can measure near a value, nearest first. */
function marksNear(value: number, { unit, fractions, least, most = Infinity }: Rung): Quantity[] {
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

/** A hair inside the tolerance, so that float noise never hides an "about". */
export const isNear = (parts: readonly Quantity[], quantity: Quantity): boolean =>
  errorOf(parts, quantity) < TOLERANCE - 1e-9

/** A larger measure and a top-up of the next: ¼ cup + 2 tbsp, 1 lb 9 oz. */
function toppedUp(quantity: Quantity, rung: Rung, next: Rung | undefined): Quantity[][] {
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

function customaryParts(quantity: Quantity, ladder: readonly Rung[]): Quantity[] {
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

/** Steps from the roundest on, in units of an amount's first digit: 400, 450, 470, 475, 473. */
const STEPS = [1, 0.5, 0.1, 0.05, 0.01]

/** The roundest figure that is near: 88.7 mL is 90. One that a scale is marked with stays, as 375 g does. */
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
