import { fail } from '../errors.js'
import { over, snap, times } from '../units/numbers.js'
import { add } from './arithmetic.js'
import { alongside, pure, scalar, type Value } from './value.js'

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

/** What is left over, with the sign of `divisor`. */
export const modulo = (value: Value, divisor: Value): Value =>
  add(value, roundTo(value, divisor, divisor.amount < 0 ? Math.ceil : Math.floor), -1)
