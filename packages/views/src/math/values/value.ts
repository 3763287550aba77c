import { affine } from '../../units/convert.js'
import { multiply as multiplyRatios, subtract as subtractRatios, toRatio } from '../../units/ratio.js'
import { fail } from '../errors.js'
import { asDifference, describe } from '../units/catalogue.js'
import { basesOf, ratioBetween, sameBases, type Bases, type Compound } from '../units/compound.js'
import { checked, plus, scaleBy, snap } from '../units/numbers.js'
import {
  areBothAboveAir,
  isAboveAir,
  isAbsolute,
  isGauge,
  isPressure,
  markAboveAir,
} from '../units/pressures.js'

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

export const isDifference = (unit: Compound): boolean => unit.length === 1 && !!unit[0]![0].difference

export const hasUnit = ({ unit }: Value): boolean => unit.length > 0

export const hasShape = ({ shape = [] }: Value, ...sizes: readonly number[]): boolean =>
  shape.length === sizes.length && shape.every((size, index) => size === sizes[index])

export const isMatrix = ({ shape }: Value): boolean => shape?.length === 2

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

/** Says so where the two would fit if each pound were a pound-force. */
export function poundHint(a: Compound, b: Compound): string {
  const acceleration = Object.entries({ length: 1, time: -2 })
  const asForces = (unit: Compound): Compound =>
    unit.map(([part, power]) => [
      part.symbol === 'lb' ? { ...part, bases: new Map([...part.bases, ...acceleration]) } : part,
      power,
    ])
  return sameBases(basesOf(asForces(a)), basesOf(asForces(b))) ? ' For a pound of force, write lbf.' : ''
}

const gaugeHint = (a: Compound, b: Compound): string =>
  isGauge(a) && isPressure(b)
    ? ' Add the air’s pressure first: “p + 1 atm to psia”.'
    : isPressure(a) && isGauge(b)
      ? ' Subtract the air’s pressure first: “p - 1 atm to psig”.'
      : ''

export function convert(value: Value, unit: Compound): Value {
  if (isAboveAir(value.unit) && isAbsolute(unit))
    fail('dimension-mismatch', 'Cannot convert a difference of pressures to an absolute pressure.')
  if (isAboveAir(value.unit) && (isGauge(unit) || isPressure(unit)))
    return rescale(value, isGauge(unit) ? unit : markAboveAir(unit))
  if (!converts(basesOf(value.unit), basesOf(unit))) {
    fail(
      'dimension-mismatch',
      `Cannot convert ${describe(value.unit)} to ${describe(unit)}.${poundHint(value.unit, unit)}${gaugeHint(value.unit, unit)}`,
    )
  }
  const [from, to] = [offsetOf(value.unit), offsetOf(unit)]
  if (from && isDifference(unit))
    fail('dimension-mismatch', 'Cannot convert a temperature reading to a difference.')
  if (from && (value.cells ?? [value.amount]).some((amount) => amount < -from))
    fail('domain', 'This is below absolute zero.')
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
  if (areBothAboveAir(a.unit, b.unit) || (isPressure(a.unit) && isAboveAir(b.unit))) return rescale(b, a.unit)
  if (!sameBases(basesOf(a.unit), basesOf(b.unit))) {
    fail(
      'dimension-mismatch',
      `Cannot ${verb} ${describe(a.unit)} and ${describe(b.unit)}.${poundHint(a.unit, b.unit)}`,
    )
  }
  return convert(b, a.unit)
}

/** Applies a function, taking its tolerance as half the range that it covers. */
export function apply(value: Value, unit: Compound, work: (amount: number) => number): Value {
  const { amount, spread } = scalar(value)
  const centre = checked(snap(checked(work(amount))))
  const range = spread
    ? [centre, checked(work(plus(amount, -spread))), checked(work(plus(amount, spread)))]
    : [0]
  return {
    amount: centre,
    unit,
    spread: Number(((Math.max(...range) - Math.min(...range)) / 2).toPrecision(12)),
  }
}

export function toPure(value: Value): Value {
  return basesOf(value.unit).size
    ? fail('dimension-mismatch', `A plain number is needed here, not ${describe(value.unit)}.`)
    : rescale(scalar(value), [])
}
