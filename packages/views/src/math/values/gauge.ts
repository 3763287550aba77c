import { GaugePressure } from '../../kinds/gauge-pressure.js'
import { Pressure } from '../../kinds/pressure.js'
import { tableOf } from '../../units/kind.js'
import { toNumber } from '../../units/ratio.js'
import { fail } from '../errors.js'
import { mathUnit } from '../units/catalogue.js'
import {
  basesOf,
  raise,
  sameBases,
  sameScale,
  scaleOf,
  type Bases,
  type Compound,
} from '../units/compound.js'
import {
  GAUGE,
  isAboveAir,
  isAbsolute,
  isGauge,
  isPressure,
  markAboveAir,
  PRESSURE,
} from '../units/pressures.js'
import { add, multiply } from './arithmetic.js'
import { hasUnit, rescale, type Value } from './value.js'

// Sums and products that may have a gauge pressure in them.

/** In pascals, the air's pressure from the highest town to the lowest shore. */
const AIR = { least: 50_000, most: 110_000 }

const basesFrom = (list: readonly Record<string, number>[]): Bases[] =>
  list.map((exponents) => new Map(Object.entries(exponents)))

/** Times one of these, only the pressure above the air's does anything. A volume is not here, as a gas law needs the absolute. */
const FACTORS = /* @__PURE__ */ basesFrom([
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
const DIVIDENDS = /* @__PURE__ */ basesFrom([
  { mass: 1, length: 1, time: -2 },
  { mass: 1, length: 2, time: -3 },
])

const isAmong = (list: readonly Bases[], unit: Compound): boolean =>
  list.some((bases) => sameBases(bases, basesOf(unit)))

/** The same number in the plain unit of the same size: psi for psig. */
function withoutGauge(value: Value): Value {
  const table = tableOf(Pressure)
  const twin = Object.keys(tableOf(GaugePressure).definition.follows!.units)
    .map((id) => mathUnit(table, table.unit(id)))
    .findLast(({ scale }) => sameScale(scale, scaleOf(value.unit)))
  return rescale(value, [[twin ?? mathUnit(table, table.unit('pascal')), 1]])
}

const markedAboveAir = (value: Value): Value => ({ ...value, unit: markAboveAir(value.unit) })

const aboveAir = (gauge: Value): Value => markedAboveAir(withoutGauge(gauge))

function mayBeAir({ amount, unit }: Value): boolean {
  const pascals = amount * toNumber(scaleOf(unit))
  return pascals >= AIR.least && pascals <= AIR.most
}

/** The dimension that a sum is wanted in, which says whether an added pressure is the air's. */
export type Target = () => Bases

export function addOrSubtract(a: Value, b: Value, sign: 1 | -1, target?: Target): Value {
  const wants = (bases: Bases): boolean => !!target && sameBases(target(), bases)
  if (sign < 0 && isGauge(a.unit) && isGauge(b.unit)) return aboveAir(add(a, b, sign))
  if (sign < 0 && isPressure(a.unit) && isPressure(b.unit) && mayBeAir(b) && wants(GAUGE))
    return markedAboveAir(add(a, b, sign))
  const [gauge, other] = sign > 0 && isGauge(b.unit) ? [b, a] : [a, b]
  if (!isGauge(gauge.unit) || !isPressure(other.unit)) return add(a, b, sign)

  const mayMakeAbsolute = sign > 0 && !isAboveAir(other.unit) && mayBeAir(other)
  if (isAbsolute(other.unit) || (mayMakeAbsolute && wants(PRESSURE)))
    return add(sign > 0 ? withoutGauge(gauge) : gauge, other, sign)
  if (mayMakeAbsolute && other.origin !== 'computed' && !wants(GAUGE))
    fail(
      'domain',
      'This may add the air’s pressure, or a rise in pressure. End with a unit to say which, such as “to psia” or “to psig”.',
    )
  return add(gauge, rescale(other, gauge.unit), sign)
}

/** Whether a gauge pressure times this, or over it, looks like a gas law. */
function needsAbsolute(other: Value): boolean {
  const bases = basesOf(other.unit)
  const isRatio = !hasUnit(other) && other.origin === 'computed'
  // Only a rate of change, such as psig/s, leaves a gauge pressure as it is.
  return isRatio || [...bases.keys()].some((base) => base !== 'time')
}

export function multiplyOrDivide(a: Value, b: Value, sign: 1 | -1, warn?: (message: string) => void): Value {
  if (isGauge(a.unit) && (isAboveAir(b.unit) || isAmong(FACTORS, raise(b.unit, sign))))
    return multiply(aboveAir(a), b, sign)
  if (isGauge(b.unit) && (isAboveAir(a.unit) || isAmong(sign > 0 ? FACTORS : DIVIDENDS, a.unit)))
    return multiply(a, aboveAir(b), sign)
  const isOverAbsolute =
    sign < 0 && isAbsolute(b.unit) && a.unit.some(([part]) => part.pressureFrom === 'air')
  const mayBeGasLaw = isGauge(a.unit) ? needsAbsolute(b) : isGauge(b.unit) && needsAbsolute(a)
  if (b.origin !== 'alone' && (mayBeGasLaw || isOverAbsolute))
    warn?.('A gauge pressure leaves out the air’s. For a gas law or a ratio, add that first: “(p + 1 atm)”.')
  return multiply(a, b, sign)
}
