import { fail } from '../errors.js'
import { asDifference } from '../units/catalogue.js'
import { basesOf, combine, raise, ratioBetween, sameBases, type Compound } from '../units/compound.js'
import { over, plus, times } from '../units/numbers.js'
import {
  alongside,
  convert,
  converts,
  hasShape,
  hasUnit,
  isDifference,
  offsetOf,
  rescale,
  scalar,
  type Value,
} from './value.js'

export const negate = (value: Value): Value =>
  value.cells
    ? { ...value, cells: value.cells.map((cell) => 0 - cell) }
    : { ...value, amount: 0 - value.amount, origin: value.origin === 'alone' ? undefined : value.origin }

/** A radius times an angle is a length, and adds to one. */
function withoutAngle(value: Value, other: Value): Value {
  const [own, others] = [basesOf(value.unit), basesOf(other.unit)]
  const isArc = own.has('angle') && !others.has('angle') && others.size > 0 && converts(own, others)
  return isArc ? convert(value, other.unit) : value
}

/** One amount, as often as the other value has cells. */
const spreadOver = (value: Value, { cells, shape }: Value): Value =>
  cells && !value.cells && !value.spread
    ? { ...value, amount: 1, shape, cells: cells.map(() => value.amount) }
    : value

export const add = (a: Value, b: Value, sign: 1 | -1 = 1): Value =>
  addAlike(spreadOver(withoutAngle(a, b), b), spreadOver(withoutAngle(b, a), a), sign)

/** `5 ft 11 in`: each part is in a smaller unit than the one before. */
export function addPart(sum: Value, previous: Value, part: Value): Value {
  const total = add(sum, part)
  const [top, bottom] = ratioBetween(part.unit, previous.unit)
  return top < bottom
    ? total
    : fail('syntax', 'A sign is missing here. Only a smaller unit can follow without one.')
}

function addAlike(a: Value, b: Value, sign: 1 | -1): Value {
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
  if (!hasShape(a, ...(b.shape ?? [])))
    fail('dimension-mismatch', `Cannot ${verb} values of different shapes.`)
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

/** The product's numbers and tolerance, in the two units side by side. */
function rawProduct(a: Value, b: Value, sign: 1 | -1): Value {
  const unit = [...a.unit, ...raise(b.unit, sign)]
  const amount = sign > 0 ? times(a.amount, b.amount) : over(a.amount, b.amount)
  const { cells, shape } = a.cells ? a : b
  if (cells) {
    if (a.spread || b.spread) fail('domain', 'A vector or matrix cannot have a tolerance.')
    return {
      amount: 1,
      spread: 0,
      shape,
      unit,
      cells: cells.map((cell) => (sign > 0 ? times(cell, amount) : over(cell, b.amount))),
    }
  }
  const spread =
    sign > 0
      ? plus(times(a.spread, Math.abs(b.amount)), times(b.spread, Math.abs(a.amount)))
      : over(plus(a.spread, times(b.spread, Math.abs(amount))), Math.abs(b.amount))
  return { amount, spread, unit }
}

const withoutZero = (unit: Compound): Compound => (offsetOf(unit) ? asDifference(unit) : unit)

/** `a × b`, or `a ÷ b`. At most one of them may be a vector or matrix. */
export function multiply(a: Value, b: Value, sign: 1 | -1 = 1): Value {
  if (sign < 0 && Math.abs(scalar(b).amount) <= b.spread) fail('divide-by-zero', 'Cannot divide by zero.')
  if (b.origin === 'alone') return writeUnitAfter(a, b, sign)
  const product = rawProduct(notReading(a), notReading(b), sign)
  const bothHaveUnits = hasUnit(a) && hasUnit(b)
  // A percentage of something is just less of it.
  const unit = bothHaveUnits
    ? combine(
        product.unit.filter(([part]) => part.bases.size > 0),
        true,
      )
    : product.unit
  const isComputed =
    bothHaveUnits || (sign < 0 && hasUnit(b)) || a.origin === 'computed' || b.origin === 'computed'
  return { ...rescale(product, withoutZero(unit)), origin: isComputed ? 'computed' : undefined }
}

/** A unit with no number of its own only extends what stands before it, which keeps the units as written. */
function writeUnitAfter(a: Value, written: Value, sign: 1 | -1): Value {
  const product = rawProduct(a, written, sign)
  const unit = combine(product.unit, false)
  const canBeReading = !hasUnit(a) && sign > 0
  return {
    ...product,
    unit: canBeReading ? unit : withoutZero(unit),
    origin: a.origin === 'chosen' ? undefined : a.origin,
  }
}

export const absolute = (value: Value): Value => (scalar(value).amount < 0 ? negate(value) : value)

/** How far `a` is above `b`, in the unit of `a`. */
export function lead(a: Value, b: Value): number {
  const right = alongside(a, scalar(b), 'compare')
  if (offsetOf(a.unit) && !offsetOf(right.unit))
    fail('dimension-mismatch', 'Cannot compare a temperature reading and a difference.')
  return plus(scalar(a).amount, -right.amount)
}
