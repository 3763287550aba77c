import { asDifference } from '../units/catalogue.js'
import { dimensionOf } from '../units/compound.js'
import { addDecimals, multiplyDecimals } from '../units/numbers.js'
import { isGauge, isPressure } from '../units/pressures.js'
import { convertToUnitOf, rescale, hasUnit, requireScalar, toDimensionless, type Value } from './value.js'

/** `a ± b`. A bare number on the left takes the unit on the right, and a percentage is of the left. */
export function withTolerance(a: Value, b: Value): Value {
  // In `100 ± 5% kPa`, the kilopascals belong to the 100.
  const [share, ...rest] = b.unit
  if (!hasUnit(a) && share?.[0].dimension.size === 0 && rest.length > 0)
    return withTolerance({ ...a, unit: rest }, { ...b, unit: [share] })
  if (isGauge(a.unit) && isPressure(b.unit)) return withTolerance(a, rescale(b, a.unit))
  const relative = hasUnit(b) && !dimensionOf(b.unit).size && b.unit[0]![0].symbol !== a.unit[0]?.[0].symbol
  const centre = requireScalar(hasUnit(a) || relative ? a : { ...a, unit: b.unit })
  const size = relative
    ? multiplyDecimals(centre.amount, toDimensionless(b).amount)
    : convertToUnitOf(
        { ...centre, unit: asDifference(centre.unit) },
        { ...requireScalar(b), unit: asDifference(b.unit) },
        'combine',
      ).amount
  return { ...centre, uncertainty: addDecimals(centre.uncertainty, Math.abs(size)) }
}
