import { fail } from '../errors.js'
import { asDifference } from '../units/catalogue.js'
import {
  dimensionOf,
  combine,
  raise,
  ratioBetween,
  sameDimension,
  type CompoundUnit,
} from '../units/compound.js'
import { divideDecimals, addDecimals, multiplyDecimals } from '../units/numbers.js'
import {
  convertToUnitOf,
  convert,
  isConvertible,
  hasShape,
  hasUnit,
  isDifference,
  offsetOf,
  rescale,
  requireScalar,
  type Value,
} from './value.js'

export const negate = (value: Value): Value =>
  value.cells
    ? { ...value, cells: value.cells.map((cell) => 0 - cell) }
    : { ...value, amount: 0 - value.amount, origin: value.origin === 'unit-only' ? undefined : value.origin }

/** Drops the angle from a radius times an angle, so that an arc length can be added to a length. */
function withoutAngle(value: Value, other: Value): Value {
  const [own, others] = [dimensionOf(value.unit), dimensionOf(other.unit)]
  const isArc = own.has('angle') && !others.has('angle') && others.size > 0 && isConvertible(own, others)
  return isArc ? convert(value, other.unit) : value
}

/** Repeats a scalar to the shape of the other operand. */
const broadcast = (value: Value, { cells, shape }: Value): Value =>
  cells && !value.cells && !value.uncertainty
    ? { ...value, amount: 1, shape, cells: cells.map(() => value.amount) }
    : value

export const add = (a: Value, b: Value, sign: 1 | -1 = 1): Value =>
  addAligned(broadcast(withoutAngle(a, b), b), broadcast(withoutAngle(b, a), a), sign)

/** `5 ft 11 in`: each part is in a smaller unit than the one before. */
export function addPart(sum: Value, previous: Value, part: Value): Value {
  const total = add(sum, part)
  const [top, bottom] = ratioBetween(part.unit, previous.unit)
  return top < bottom
    ? total
    : fail('syntax', 'A sign is missing here. Only a smaller unit can follow without one.')
}

function addAligned(a: Value, b: Value, sign: 1 | -1): Value {
  const verb = sign > 0 ? 'add' : 'subtract'
  const [leftOffset, rightOffset] = [offsetOf(a.unit), offsetOf(b.unit)]
  if (rightOffset && sameDimension(dimensionOf(a.unit), dimensionOf(b.unit))) {
    if (sign > 0 && leftOffset)
      fail('domain', 'Cannot add two temperature readings. Write a difference as Δ°C or Δ°F.')
    if (sign > 0) return add(b, a)
    if (isDifference(a.unit)) fail('domain', 'Cannot subtract a temperature reading from a difference.')
  }
  // Kelvins added to °C or °F are a difference, so they convert with no offset.
  const right = convertToUnitOf(
    leftOffset && !rightOffset ? { ...a, unit: asDifference(a.unit) } : a,
    b,
    verb,
  )
  if (!hasShape(a, ...(b.shape ?? [])))
    fail('dimension-mismatch', `Cannot ${verb} values of different shapes.`)
  return {
    ...a,
    unit: rightOffset
      ? asDifference(a.unit).map(([part, power]) => [{ ...part, isDifference: true }, power])
      : a.unit,
    amount: a.cells ? 1 : addDecimals(a.amount, sign * right.amount),
    uncertainty: addDecimals(a.uncertainty, right.uncertainty),
    cells: a.cells?.map((cell, index) => addDecimals(cell, sign * right.cells![index]!)),
    origin: a.origin === 'unit-only' ? undefined : a.origin,
  }
}

/** Throws for a temperature in °C or °F. In a product, 20 °C could mean 293.15 K or 20 K. */
export function rejectAbsoluteTemperature(value: Value): Value {
  return offsetOf(value.unit) && value.origin !== 'unit-only'
    ? fail(
        'domain',
        'Cannot scale a temperature reading. Convert it with “to K”, or write a difference as Δ°C.',
      )
    : value
}

/** Multiplies or divides the amounts and uncertainties, and concatenates the units without combining them. */
function rawProduct(a: Value, b: Value, sign: 1 | -1): Value {
  const unit = [...a.unit, ...raise(b.unit, sign)]
  const amount = sign > 0 ? multiplyDecimals(a.amount, b.amount) : divideDecimals(a.amount, b.amount)
  const { cells, shape } = a.cells ? a : b
  if (cells) {
    if (a.uncertainty || b.uncertainty) fail('domain', 'A vector or matrix cannot have a tolerance.')
    return {
      amount: 1,
      uncertainty: 0,
      shape,
      unit,
      cells: cells.map((cell) =>
        sign > 0 ? multiplyDecimals(cell, amount) : divideDecimals(cell, b.amount),
      ),
    }
  }
  const uncertainty =
    sign > 0
      ? addDecimals(
          multiplyDecimals(a.uncertainty, Math.abs(b.amount)),
          multiplyDecimals(b.uncertainty, Math.abs(a.amount)),
        )
      : divideDecimals(
          addDecimals(a.uncertainty, multiplyDecimals(b.uncertainty, Math.abs(amount))),
          Math.abs(b.amount),
        )
  return { amount, uncertainty, unit }
}

const withoutOffset = (unit: CompoundUnit): CompoundUnit => (offsetOf(unit) ? asDifference(unit) : unit)

/** `a × b`, or `a ÷ b`. At most one of them may be a vector or matrix. */
export function multiply(a: Value, b: Value, sign: 1 | -1 = 1): Value {
  if (sign < 0 && Math.abs(requireScalar(b).amount) <= b.uncertainty)
    fail('divide-by-zero', 'Cannot divide by zero.')
  if (b.origin === 'unit-only') return appendUnit(a, b, sign)
  const product = rawProduct(rejectAbsoluteTemperature(a), rejectAbsoluteTemperature(b), sign)
  const bothHaveUnits = hasUnit(a) && hasUnit(b)
  // Dimensionless units are folded into the amount: 10% of 5 m is 0.5 m.
  const unit = bothHaveUnits
    ? combine(
        product.unit.filter(([part]) => part.dimension.size > 0),
        true,
      )
    : product.unit
  const isComputed =
    bothHaveUnits || (sign < 0 && hasUnit(b)) || a.origin === 'computed' || b.origin === 'computed'
  return { ...rescale(product, withoutOffset(unit)), origin: isComputed ? 'computed' : undefined }
}

/** Appends a unit that has no number, as the `m` of `5 kN m`. Nothing is converted, so the units stay as written. */
function appendUnit(a: Value, written: Value, sign: 1 | -1): Value {
  const product = rawProduct(a, written, sign)
  const unit = combine(product.unit, false)
  const canBeReading = !hasUnit(a) && sign > 0
  return {
    ...product,
    unit: canBeReading ? unit : withoutOffset(unit),
    origin: a.origin === 'requested' ? undefined : a.origin,
  }
}

export const absolute = (value: Value): Value => (requireScalar(value).amount < 0 ? negate(value) : value)

/** `a - b` as a number in the unit of `a`. */
export function difference(a: Value, b: Value): number {
  const right = convertToUnitOf(a, requireScalar(b), 'compare')
  if (offsetOf(a.unit) && !offsetOf(right.unit))
    fail('dimension-mismatch', 'Cannot compare a temperature reading and a difference.')
  return addDecimals(requireScalar(a).amount, -right.amount)
}
