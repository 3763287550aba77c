import { basesOf, sameBases, type Bases, type Compound, type MathUnit } from './compound.js'

export const PRESSURE: Bases = /* @__PURE__ */ new Map([
  ['mass', 1],
  ['length', -1],
  ['time', -2],
])

/** Gauge pressure is a dimension of its own, so that nothing takes it for an absolute pressure by accident. */
export const GAUGE: Bases = /* @__PURE__ */ new Map([['gaugePressure', 1]])

const onlyPart = (unit: Compound): MathUnit | undefined =>
  unit.length === 1 && unit[0]![1] === 1 ? unit[0]![0] : undefined

export const isGauge = (unit: Compound): boolean => !!onlyPart(unit) && sameBases(basesOf(unit), GAUGE)

export const isPressure = (unit: Compound): boolean => sameBases(basesOf(unit), PRESSURE)

export const isAboveAir = (unit: Compound): boolean => onlyPart(unit)?.pressureFrom === 'air'

export const isAbsolute = (unit: Compound): boolean => onlyPart(unit)?.pressureFrom === 'vacuum'

/** A difference of gauge pressures is also a gauge pressure, as it was before it had a unit of its own. */
export const areBothAboveAir = (a: Compound, b: Compound): boolean =>
  (isGauge(a) && isAboveAir(b)) || (isAboveAir(a) && isGauge(b))

/** A unit of pressure, marked as measured from the air's. A compound such as `N/mm²` cannot carry the mark. */
export const markAboveAir = (unit: Compound): Compound =>
  onlyPart(unit) ? [[{ ...onlyPart(unit)!, pressureFrom: 'air' }, 1]] : unit
