import { affine } from '../../units/convert.js'
import { multiply as multiplyRatios, subtract as subtractRatios, toRatio } from '../../units/ratio.js'
import { fail } from '../errors.js'
import { asDifference, dimensionPhrase } from '../units/catalogue.js'
import {
  dimensionOf,
  ratioBetween,
  sameDimension,
  type DimensionMap,
  type CompoundUnit,
} from '../units/compound.js'
import { checkFinite, addDecimals, scaleBy, snapToDecimal } from '../units/numbers.js'
import {
  isGaugeAndOverpressure,
  isOverpressure,
  isAbsolute,
  isGauge,
  isPressure,
  markOverpressure,
} from '../units/pressures.js'

/** An amount in a compound unit. */
export interface Value {
  readonly amount: number
  readonly unit: CompoundUnit
  /** The `±` part, in the same unit. It is never negative. */
  readonly uncertainty: number
  /** A vector or matrix has its numbers here, row by row, and an `amount` of 1. */
  readonly cells?: readonly number[]
  readonly shape?: readonly number[]
  /**
   * Where the unit came from. `unit-only`: a unit with no number yet. `requested`: `to` or a rounding step chose it.
   * `computed`: arithmetic made it, so `simplify` may replace it. Unset: it was written after a number.
   */
  readonly origin?: 'unit-only' | 'requested' | 'computed'
}

export const makeValue = (amount: number, unit: CompoundUnit = []): Value => ({
  amount: checkFinite(amount),
  unit,
  uncertainty: 0,
})

/** How far the zero of °C or °F is above absolute zero. It is 0 for any other unit, and for a compound such as `°C/s`. */
export const offsetOf = (unit: CompoundUnit): number =>
  (unit.length === 1 && unit[0]![1] === 1 && unit[0]![0].offset) || 0

export const isDifference = (unit: CompoundUnit): boolean => unit.length === 1 && !!unit[0]![0].isDifference

export const hasUnit = ({ unit }: Value): boolean => unit.length > 0

export const hasShape = ({ shape = [] }: Value, ...sizes: readonly number[]): boolean =>
  shape.length === sizes.length && shape.every((size, index) => size === sizes[index])

export const isMatrix = ({ shape }: Value): boolean => shape?.length === 2

export function requireScalar(value: Value): Value {
  return value.cells ? fail('domain', 'A vector or matrix does not fit here.') : value
}

/** Applies the ratio of the units' scales. Unlike `convert`, it checks no dimensions and ignores offsets. */
export function rescale(value: Value, unit: CompoundUnit): Value {
  if (unit === value.unit) return value
  const ratio = ratioBetween(value.unit, unit)
  const { amount, uncertainty, cells } = value
  return {
    ...value,
    unit,
    amount: cells ? 1 : scaleBy(amount, ratio),
    uncertainty: uncertainty && scaleBy(uncertainty, ratio),
    cells: cells?.map((cell) => scaleBy(cell, ratio)),
  }
}

/** A radian counts as 1, so that torque × rpm is a power. Rates are excluded, as rpm to hertz would be wrong by 2π. */
function sameButForAngles(a: DimensionMap, b: DimensionMap): boolean {
  const withoutAngle = (dimension: DimensionMap): DimensionMap =>
    new Map([...dimension].filter(([base]) => base !== 'angle'))
  const left = withoutAngle(a)
  return sameDimension(left, withoutAngle(b)) && !(left.size === 1 && left.has('time'))
}

export const isConvertible = (from: DimensionMap, to: DimensionMap): boolean =>
  sameDimension(from, to) || sameButForAngles(from, to)

/** A hint for an error message, if the dimensions would match with `lbf` in place of `lb`. */
export function poundHint(a: CompoundUnit, b: CompoundUnit): string {
  const acceleration = Object.entries({ length: 1, time: -2 })
  const asForces = (unit: CompoundUnit): CompoundUnit =>
    unit.map(([part, power]) => [
      part.symbol === 'lb' ? { ...part, dimension: new Map([...part.dimension, ...acceleration]) } : part,
      power,
    ])
  return sameDimension(dimensionOf(asForces(a)), dimensionOf(asForces(b)))
    ? ' For a pound of force, write lbf.'
    : ''
}

const gaugeHint = (a: CompoundUnit, b: CompoundUnit): string =>
  isGauge(a) && isPressure(b)
    ? ' Add the air’s pressure first: “p + 1 atm to psia”.'
    : isPressure(a) && isGauge(b)
      ? ' Subtract the air’s pressure first: “p - 1 atm to psig”.'
      : ''

export function convert(value: Value, unit: CompoundUnit): Value {
  if (isOverpressure(value.unit) && isAbsolute(unit))
    fail('dimension-mismatch', 'Cannot convert a difference of pressures to an absolute pressure.')
  if (isOverpressure(value.unit) && (isGauge(unit) || isPressure(unit)))
    return rescale(value, isGauge(unit) ? unit : markOverpressure(unit))
  if (!isConvertible(dimensionOf(value.unit), dimensionOf(unit))) {
    fail(
      'dimension-mismatch',
      `Cannot convert ${dimensionPhrase(value.unit)} to ${dimensionPhrase(unit)}.${poundHint(value.unit, unit)}${gaugeHint(value.unit, unit)}`,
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
  const move = (amount: number): number => checkFinite(shift(amount))
  return {
    ...rescale(value, unit),
    amount: value.cells ? 1 : move(value.amount),
    cells: value.cells?.map(move),
  }
}

/** Converts `b` to the unit of `a`. If the dimensions differ, it throws an error that names the operation by `verb`. */
export function convertToUnitOf(a: Value, b: Value, verb: string): Value {
  if (isGaugeAndOverpressure(a.unit, b.unit) || (isPressure(a.unit) && isOverpressure(b.unit)))
    return rescale(b, a.unit)
  if (!sameDimension(dimensionOf(a.unit), dimensionOf(b.unit))) {
    fail(
      'dimension-mismatch',
      `Cannot ${verb} ${dimensionPhrase(a.unit)} and ${dimensionPhrase(b.unit)}.${poundHint(a.unit, b.unit)}`,
    )
  }
  return convert(b, a.unit)
}

/**
 * Applies a function to the amount. The new uncertainty is half the range of the results at the centre and at both
 * limits.
 */
export function applyFunction(value: Value, unit: CompoundUnit, work: (amount: number) => number): Value {
  const { amount, uncertainty } = requireScalar(value)
  const centre = checkFinite(snapToDecimal(checkFinite(work(amount))))
  const range = uncertainty
    ? [
        centre,
        checkFinite(work(addDecimals(amount, -uncertainty))),
        checkFinite(work(addDecimals(amount, uncertainty))),
      ]
    : [0]
  return {
    amount: centre,
    unit,
    uncertainty: Number(((Math.max(...range) - Math.min(...range)) / 2).toPrecision(12)),
  }
}

export function toDimensionless(value: Value): Value {
  return dimensionOf(value.unit).size
    ? fail('dimension-mismatch', `A plain number is needed here, not ${dimensionPhrase(value.unit)}.`)
    : rescale(requireScalar(value), [])
}
