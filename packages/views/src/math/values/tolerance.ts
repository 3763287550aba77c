import { asDifference } from '../units/catalogue.js'
import { basesOf } from '../units/compound.js'
import { plus, times } from '../units/numbers.js'
import { alongside, hasUnit, scalar, toPure, type Value } from './value.js'

/** `a ± b`. A bare number on the left takes the unit on the right, and a percentage is of the left. */
export function withTolerance(a: Value, b: Value): Value {
  const relative = hasUnit(b) && !basesOf(b.unit).size && b.unit[0]![0].symbol !== a.unit[0]?.[0].symbol
  const centre = scalar(hasUnit(a) || relative ? a : { ...a, unit: b.unit })
  const size = relative
    ? times(centre.amount, toPure(b).amount)
    : alongside(
        { ...centre, unit: asDifference(centre.unit) },
        { ...scalar(b), unit: asDifference(b.unit) },
        'combine',
      ).amount
  return { ...centre, spread: plus(centre.spread, Math.abs(size)) }
}
