import { fail } from '../errors.js'
import { raise } from '../units/compound.js'
import { snapToDecimal } from '../units/numbers.js'
import { negate, rejectAbsoluteTemperature } from './arithmetic.js'
import { applyFunction, makeValue, requireScalar, toDimensionless, type Value } from './value.js'

export function power(base: Value, exponent: Value): Value {
  const { amount: count, uncertainty } = toDimensionless(exponent)
  rejectAbsoluteTemperature(base)
  if (count < 0 && Math.abs(requireScalar(base).amount) <= base.uncertainty)
    fail('divide-by-zero', 'Cannot divide by zero.')
  if (uncertainty) {
    const { amount } = toDimensionless(base)
    const byExponent = applyFunction(toDimensionless(exponent), [], (varied) => amount ** varied)
    return {
      ...byExponent,
      uncertainty:
        byExponent.uncertainty +
        applyFunction(toDimensionless(base), [], (varied) => varied ** count).uncertainty,
    }
  }
  // √(1 ha) is 100 m, where the square root of a hectare would be no unit at all.
  const whole =
    base.origin === 'unit-only' || base.unit.every(([, own]) => Number.isInteger(snapToDecimal(own * count)))
  const origin =
    base.origin === 'unit-only' ? 'unit-only' : whole && base.origin !== 'computed' ? undefined : 'computed'
  return { ...applyFunction(base, raise(base.unit, count), (amount) => amount ** count), origin }
}

export function root(value: Value, degree: Value): Value {
  const { amount: count } = toDimensionless(degree)
  if (!count) fail('domain', 'There is no zeroth root.')
  const oddOfNegative = Math.abs(count) % 2 === 1 && requireScalar(value).amount < 0
  return oddOfNegative ? negate(root(negate(value), degree)) : power(value, makeValue(1 / count))
}
