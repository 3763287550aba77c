import { GaugePressure } from '../../kinds/gauge-pressure.js'
import { Pressure } from '../../kinds/pressure.js'
import { tableOf } from '../../units/kind.js'
import { toNumber } from '../../units/ratio.js'
import { fail } from '../errors.js'
import { mathUnit } from '../units/catalogue.js'
import {
  dimensionOf,
  raise,
  sameDimension,
  sameScale,
  scaleOf,
  type DimensionMap,
  type CompoundUnit,
} from '../units/compound.js'
import { GAUGE, PRESSURE, toDimension } from '../units/dimensions.js'
import { isOverpressure, isAbsolute, isGauge, isPressure, markOverpressure } from '../units/pressures.js'
import { add, multiply } from './arithmetic.js'
import { hasUnit, rescale, type Value } from './value.js'

// Sums and products that may have a gauge pressure in them.

/** Atmospheric pressure in pascals, from the highest town to the lowest shore. */
const ATMOSPHERIC_RANGE = { min: 50_000, max: 110_000 }

const toDimensions = (list: readonly Record<string, number>[]): DimensionMap[] => list.map(toDimension)

/**
 * A gauge pressure times one of these acts as a pressure difference. Volume is left out, as a gas law needs absolute
 * pressure.
 */
const GAUGE_FACTORS = /* @__PURE__ */ toDimensions([
  // Hoop stress, a gradient, and a force
  { length: 1 },
  { length: -1 },
  { length: 2 },
  // Power, and power for each area
  { length: 3, time: -1 },
  { length: 1, time: -1 },
  // A torque, from the displacement of each turn
  { length: 3, angle: -1 },
  // Per density, and per specific weight, as in a head of water
  { mass: -1, length: 3 },
  { mass: -1, length: 2, time: 2 },
])

/** A force or a power over a gauge pressure is an area or a flow. */
const GAUGE_DIVIDENDS = /* @__PURE__ */ toDimensions([
  { mass: 1, length: 1, time: -2 },
  { mass: 1, length: 2, time: -3 },
])

const isAmong = (list: readonly DimensionMap[], unit: CompoundUnit): boolean =>
  list.some((dimension) => sameDimension(dimension, dimensionOf(unit)))

/** The same number in the plain unit of the same size: psi for psig. */
function withoutGauge(value: Value): Value {
  const table = tableOf(Pressure)
  const sameSize = Object.keys(tableOf(GaugePressure).definition.follows!.units)
    .map((id) => mathUnit(table, table.unit(id)))
    .findLast(({ scale }) => sameScale(scale, scaleOf(value.unit)))
  return rescale(value, [[sameSize ?? mathUnit(table, table.unit('pascal')), 1]])
}

const markedAsOverpressure = (value: Value): Value => ({ ...value, unit: markOverpressure(value.unit) })

const toOverpressure = (gauge: Value): Value => markedAsOverpressure(withoutGauge(gauge))

function mayBeAtmospheric({ amount, unit }: Value): boolean {
  const pascals = amount * toNumber(scaleOf(unit))
  return pascals >= ATMOSPHERIC_RANGE.min && pascals <= ATMOSPHERIC_RANGE.max
}

/**
 * The dimension that the result must have. It decides whether `p + 1 atm` makes `p` absolute or raises a gauge
 * pressure.
 */
export type ExpectedDimension = () => DimensionMap

export function addOrSubtract(
  a: Value,
  b: Value,
  sign: 1 | -1,
  expectedDimension?: ExpectedDimension,
): Value {
  const isExpected = (dimension: DimensionMap): boolean =>
    !!expectedDimension && sameDimension(expectedDimension(), dimension)
  if (sign < 0 && isGauge(a.unit) && isGauge(b.unit)) return toOverpressure(add(a, b, sign))
  if (sign < 0 && isPressure(a.unit) && isPressure(b.unit) && mayBeAtmospheric(b) && isExpected(GAUGE))
    return markedAsOverpressure(add(a, b, sign))
  const [gauge, other] = sign > 0 && isGauge(b.unit) ? [b, a] : [a, b]
  if (!isGauge(gauge.unit) || !isPressure(other.unit)) return add(a, b, sign)

  const mayMakeAbsolute = sign > 0 && !isOverpressure(other.unit) && mayBeAtmospheric(other)
  if (isAbsolute(other.unit) || (mayMakeAbsolute && isExpected(PRESSURE)))
    return add(sign > 0 ? withoutGauge(gauge) : gauge, other, sign)
  if (mayMakeAbsolute && other.origin !== 'computed' && !isExpected(GAUGE))
    fail(
      'domain',
      'This may add the air’s pressure, or a rise in pressure. End with a unit to say which, such as “to psia” or “to psig”.',
    )
  return add(gauge, rescale(other, gauge.unit), sign)
}

/** Whether a gauge pressure times this, or over it, looks like a gas law. */
function needsAbsolute(other: Value): boolean {
  const dimension = dimensionOf(other.unit)
  const isRatio = !hasUnit(other) && other.origin === 'computed'
  // Only a rate of change, such as psig/s, leaves a gauge pressure as it is.
  return isRatio || [...dimension.keys()].some((base) => base !== 'time')
}

export function multiplyOrDivide(a: Value, b: Value, sign: 1 | -1, warn?: (message: string) => void): Value {
  if (isGauge(a.unit) && (isOverpressure(b.unit) || isAmong(GAUGE_FACTORS, raise(b.unit, sign))))
    return multiply(toOverpressure(a), b, sign)
  if (
    isGauge(b.unit) &&
    (isOverpressure(a.unit) || isAmong(sign > 0 ? GAUGE_FACTORS : GAUGE_DIVIDENDS, a.unit))
  )
    return multiply(a, toOverpressure(b), sign)
  const isOverAbsolute =
    sign < 0 && isAbsolute(b.unit) && a.unit.some(([part]) => part.pressureFrom === 'air')
  const mayBeGasLaw = isGauge(a.unit) ? needsAbsolute(b) : isGauge(b.unit) && needsAbsolute(a)
  if (b.origin !== 'unit-only' && (mayBeGasLaw || isOverAbsolute))
    warn?.('A gauge pressure leaves out the air’s. For a gas law or a ratio, add that first: “(p + 1 atm)”.')
  return multiply(a, b, sign)
}
