import { fail } from '../errors.js'
import { divideDecimals, snapToDecimal, multiplyDecimals } from '../units/numbers.js'
import { add } from './arithmetic.js'
import { convertToUnitOf, makeValue, requireScalar, type Value } from './value.js'

/** Rounds to a multiple of `step`, in the unit of `step`. */
export function roundTo(value: Value, step: Value, round: (steps: number) => number): Value {
  if (!requireScalar(step).amount) fail('divide-by-zero', 'Cannot round to a multiple of zero.')
  const size = Math.abs(step.amount)
  const aligned = convertToUnitOf(step, value, 'compare')
  return {
    ...makeValue(
      multiplyDecimals(round(snapToDecimal(divideDecimals(requireScalar(aligned).amount, size))), size),
      aligned.unit,
    ),
    origin: 'requested',
  }
}

export const roundHalfAway = (steps: number): number => Math.sign(steps) * Math.round(Math.abs(steps))

/** The remainder, with the sign of `divisor`. */
export const modulo = (value: Value, divisor: Value): Value =>
  add(value, roundTo(value, divisor, divisor.amount < 0 ? Math.ceil : Math.floor), -1)
