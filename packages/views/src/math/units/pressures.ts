import {
  dimensionOf,
  sameDimension,
  type DimensionMap,
  type CompoundUnit,
  type MathUnit,
} from './compound.js'

export const PRESSURE: DimensionMap = /* @__PURE__ */ new Map([
  ['mass', 1],
  ['length', -1],
  ['time', -2],
])

/** Gauge pressure is a dimension of its own, so that nothing takes it for an absolute pressure by accident. */
export const GAUGE: DimensionMap = /* @__PURE__ */ new Map([['gaugePressure', 1]])

const onlyPart = (unit: CompoundUnit): MathUnit | undefined =>
  unit.length === 1 && unit[0]![1] === 1 ? unit[0]![0] : undefined

export const isGauge = (unit: CompoundUnit): boolean =>
  !!onlyPart(unit) && sameDimension(dimensionOf(unit), GAUGE)

export const isPressure = (unit: CompoundUnit): boolean => sameDimension(dimensionOf(unit), PRESSURE)

export const isOverpressure = (unit: CompoundUnit): boolean => onlyPart(unit)?.pressureFrom === 'air'

export const isAbsolute = (unit: CompoundUnit): boolean => onlyPart(unit)?.pressureFrom === 'vacuum'

/** A difference of gauge pressures is also a gauge pressure, as it was before it had a unit of its own. */
export const isGaugeAndOverpressure = (a: CompoundUnit, b: CompoundUnit): boolean =>
  (isGauge(a) && isOverpressure(b)) || (isOverpressure(a) && isGauge(b))

/** A unit of pressure, marked as measured from the air's. A compound such as `N/mm²` cannot carry the mark. */
export const markOverpressure = (unit: CompoundUnit): CompoundUnit =>
  onlyPart(unit) ? [[{ ...onlyPart(unit)!, pressureFrom: 'air' }, 1]] : unit
