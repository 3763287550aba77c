import { affine } from '../units/convert.js'
import { multiply as multiplyRatios, subtract as subtractRatios, toRatio } from '../units/ratio.js'
import { asDifference, describe } from './catalogue.js'
import { basesOf, combine, raise, ratioBetween, sameBases, type Bases, type Compound } from './compound.js'
import { fail } from './errors.js'
import { checked, over, plus, scaleBy, snap, times } from './numbers.js'

/** An amount in a compound unit. */
export interface Value {
  readonly amount: number
  readonly unit: Compound
  /** Its tolerance, in the same unit. */
  readonly spread: number
  /** A vector or matrix has its numbers here, row by row, and an `amount` of 1. */
  readonly cells?: readonly number[]
  readonly shape?: readonly number[]
  /**
   * How the unit came about. `alone`: it has no number yet. `chosen`: `to` asked for it.
   * `computed`: it may be tidied to a named unit. Otherwise it was written after a number.
   */
  readonly origin?: 'alone' | 'chosen' | 'computed'
}

export const pure = (amount: number, unit: Compound = []): Value => ({
  amount: checked(amount),
  unit,
  spread: 0,
})

/** How far the zero of a reading's scale is above absolute zero; 0 for all else. */
export const offsetOf = (unit: Compound): number =>
  (unit.length === 1 && unit[0]![1] === 1 && unit[0]![0].offset) || 0

const isDifference = (unit: Compound): boolean => unit.length === 1 && !!unit[0]![0].difference

export function scalar(value: Value): Value {
  return value.cells ? fail('domain', 'A vector or matrix does not fit here.') : value
}

/** The same size in another unit, whatever their dimensions and zeros. */
export function rescale(value: Value, unit: Compound): Value {
  if (unit === value.unit) return value
  const ratio = ratioBetween(value.unit, unit)
  const { amount, spread, cells } = value
  return {
    ...value,
    unit,
    amount: cells ? 1 : scaleBy(amount, ratio),
    spread: spread && scaleBy(spread, ratio),
    cells: cells?.map((cell) => scaleBy(cell, ratio)),
  }
}

/** A radian counts as 1, so that torque × rpm is a power. Not where rpm would turn into hertz, 2π out. */
function sameButForAngles(a: Bases, b: Bases): boolean {
  const withoutAngle = (bases: Bases): Bases => new Map([...bases].filter(([base]) => base !== 'angle'))
  const left = withoutAngle(a)
  return sameBases(left, withoutAngle(b)) && !(left.size === 1 && left.has('time'))
}

export const converts = (from: Bases, to: Bases): boolean => sameBases(from, to) || sameButForAngles(from, to)

export function convert(value: Value, unit: Compound): Value {
  if (!converts(basesOf(value.unit), basesOf(unit))) {
    fail('dimension-mismatch', `Cannot convert ${describe(value.unit)} to ${describe(unit)}.`)
  }
  const [from, to] = [offsetOf(value.unit), offsetOf(unit)]
  if (from && isDifference(unit))
    fail('dimension-mismatch', 'Cannot convert a temperature reading to a difference.')
  if (!(from || to) || isDifference(value.unit)) return rescale(value, to ? asDifference(unit) : unit)
  const slope = ratioBetween(value.unit, unit)
  const shift = affine(slope, subtractRatios(multiplyRatios(toRatio(from), slope), toRatio(to)))
  const move = (amount: number): number => checked(shift(amount))
  return {
    ...rescale(value, unit),
    amount: value.cells ? 1 : move(value.amount),
    cells: value.cells?.map(move),
  }
}

/** `b` in the unit of `a`, for an operation that needs the same dimension on both sides. */
export function alongside(a: Value, b: Value, verb: string): Value {
  if (!sameBases(basesOf(a.unit), basesOf(b.unit))) {
    fail('dimension-mismatch', `Cannot ${verb} ${describe(a.unit)} and ${describe(b.unit)}.`)
  }
  return convert(b, a.unit)
}

export const negate = (value: Value): Value =>
  value.cells
    ? { ...value, cells: value.cells.map((cell) => 0 - cell) }
    : { ...value, amount: 0 - value.amount, origin: value.origin === 'alone' ? undefined : value.origin }

export function add(a: Value, b: Value, sign: 1 | -1 = 1): Value {
  const verb = sign > 0 ? 'add' : 'subtract'
  const [leftReads, rightReads] = [offsetOf(a.unit), offsetOf(b.unit)]
  if (rightReads && sameBases(basesOf(a.unit), basesOf(b.unit))) {
    if (sign > 0 && leftReads)
      fail('domain', 'Cannot add two temperature readings. Write a difference as Δ°C or Δ°F.')
    if (sign > 0) return add(b, a)
    if (isDifference(a.unit)) fail('domain', 'Cannot subtract a temperature reading from a difference.')
  }
  // Kelvins added to a reading are a difference.
  const right = alongside(leftReads && !rightReads ? { ...a, unit: asDifference(a.unit) } : a, b, verb)
  if (`${a.shape}` !== `${b.shape}`) fail('dimension-mismatch', `Cannot ${verb} values of different shapes.`)
  return {
    ...a,
    unit: rightReads
      ? asDifference(a.unit).map(([part, power]) => [{ ...part, difference: true }, power])
      : a.unit,
    amount: a.cells ? 1 : plus(a.amount, sign * right.amount),
    spread: plus(a.spread, right.spread),
    cells: a.cells?.map((cell, index) => plus(cell, sign * right.cells![index]!)),
    origin: a.origin === 'alone' ? undefined : a.origin,
  }
}

/** Whether 20 °C is meant as 293.15 K or as 20 K cannot be told, so it is refused. */
export function notReading(value: Value): Value {
  return offsetOf(value.unit) && value.origin !== 'alone'
    ? fail(
        'domain',
        'Cannot scale a temperature reading. Convert it with “to K”, or write a difference as Δ°C.',
      )
    : value
}

/** `a × b`, or `a ÷ b`. At most one of them may be a vector or matrix. */
export function multiply(a: Value, b: Value, sign: 1 | -1 = 1): Value {
  if (sign < 0 && Math.abs(scalar(b).amount) <= b.spread) fail('divide-by-zero', 'Cannot divide by zero.')
  const writesUnit = b.origin === 'alone'
  if (!writesUnit) [a, b].forEach(notReading)
  const { cells, shape } = a.cells ? a : b
  if (cells && (a.spread || b.spread)) fail('domain', 'A vector or matrix cannot have a tolerance.')

  const terms = [...a.unit, ...raise(b.unit, sign)]
  const amount = sign > 0 ? times(a.amount, b.amount) : over(a.amount, b.amount)
  const spread =
    sign > 0
      ? plus(times(a.spread, Math.abs(b.amount)), times(b.spread, Math.abs(a.amount)))
      : over(plus(a.spread, times(b.spread, Math.abs(amount))), Math.abs(b.amount))
  const product: Value = cells
    ? {
        amount: 1,
        spread,
        shape,
        unit: terms,
        cells: cells.map((cell) => (sign > 0 ? times(cell, amount) : over(cell, b.amount))),
      }
    : { amount, spread, unit: terms }

  if (writesUnit) {
    const unit = combine(terms, false)
    const reads = !a.unit[0] && sign > 0
    return {
      ...product,
      unit: reads || !offsetOf(unit) ? unit : asDifference(unit),
      origin: a.origin === 'chosen' ? undefined : a.origin,
    }
  }
  const computed = (a.unit[0] && b.unit[0]) || a.origin === 'computed' || b.origin === 'computed'
  // A percentage of something is just less of it.
  const kept = terms[1] ? terms.filter(([part]) => part.bases.size) : terms
  const unit = a.unit[0] && b.unit[0] ? combine(kept, true) : terms
  return {
    ...rescale(product, offsetOf(unit) ? asDifference(unit) : unit),
    origin: computed ? 'computed' : undefined,
  }
}

/** Applies a function, taking its tolerance as half the range that it covers. */
export function apply(value: Value, unit: Compound, work: (amount: number) => number): Value {
  const { amount, spread } = scalar(value)
  const centre = checked(snap(checked(work(amount))))
  const range = spread
    ? [centre, checked(work(plus(amount, -spread))), checked(work(plus(amount, spread)))]
    : [0]
  return { amount: centre, unit, spread: +((Math.max(...range) - Math.min(...range)) / 2).toPrecision(12) }
}

export function toPure(value: Value): Value {
  return basesOf(value.unit).size
    ? fail('dimension-mismatch', `A plain number is needed here, not ${describe(value.unit)}.`)
    : rescale(scalar(value), [])
}

export function power(base: Value, exponent: Value): Value {
  const { amount: count, spread } = toPure(exponent)
  notReading(base)
  if (count < 0 && Math.abs(scalar(base).amount) <= base.spread)
    fail('divide-by-zero', 'Cannot divide by zero.')
  if (spread) {
    const { amount } = toPure(base)
    const byExponent = apply(toPure(exponent), [], (varied) => amount ** varied)
    return {
      ...byExponent,
      spread: byExponent.spread + apply(toPure(base), [], (varied) => varied ** count).spread,
    }
  }
  // √(1 ha) is 100 m, where the square root of a hectare would be no unit at all.
  const whole = base.origin === 'alone' || base.unit.every(([, own]) => Number.isInteger(snap(own * count)))
  const origin =
    base.origin === 'alone' ? 'alone' : whole && base.origin !== 'computed' ? undefined : 'computed'
  return { ...apply(base, raise(base.unit, count), (amount) => amount ** count), origin }
}

export function root(value: Value, degree: Value): Value {
  const { amount: count } = toPure(degree)
  if (!count) fail('domain', 'There is no zeroth root.')
  const oddOfNegative = Math.abs(count) % 2 === 1 && scalar(value).amount < 0
  return oddOfNegative ? negate(root(negate(value), degree)) : power(value, pure(1 / count))
}

/** `a ± b`. A bare number on the left takes the unit on the right, and a percentage is of the left. */
export function withTolerance(a: Value, b: Value): Value {
  const relative = b.unit[0] && !basesOf(b.unit).size && b.unit[0][0].symbol !== a.unit[0]?.[0].symbol
  const centre = scalar(a.unit[0] || relative ? a : { ...a, unit: b.unit })
  const size = relative
    ? times(centre.amount, toPure(b).amount)
    : alongside(
        { ...centre, unit: asDifference(centre.unit) },
        { ...scalar(b), unit: asDifference(b.unit) },
        'combine',
      ).amount
  return { ...centre, spread: plus(centre.spread, Math.abs(size)) }
}

/** Rounds to a multiple of `step`, in the unit of `step`. */
export function roundTo(value: Value, step: Value, round: (steps: number) => number): Value {
  if (!scalar(step).amount) fail('divide-by-zero', 'Cannot round to a multiple of zero.')
  const size = Math.abs(step.amount)
  const aligned = alongside(step, value, 'compare')
  return {
    ...pure(times(round(snap(over(scalar(aligned).amount, size))), size), aligned.unit),
    origin: 'chosen',
  }
}

export const roundHalfAway = (steps: number): number => Math.sign(steps) * Math.round(Math.abs(steps))

export const absolute = (value: Value): Value => (scalar(value).amount < 0 ? negate(value) : value)

/** How far `a` is above `b`, in the unit of `a`. */
export function lead(a: Value, b: Value): number {
  const right = alongside(a, scalar(b), 'compare')
  if (offsetOf(a.unit) && !offsetOf(right.unit))
    fail('dimension-mismatch', 'Cannot compare a temperature reading and a difference.')
  return plus(scalar(a).amount, -right.amount)
}
