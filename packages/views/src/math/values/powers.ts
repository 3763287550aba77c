import { fail } from '../errors.js'
import { raise } from '../units/compound.js'
import { snap } from '../units/numbers.js'
import { negate, notReading } from './arithmetic.js'
import { apply, pure, scalar, toPure, type Value } from './value.js'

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
