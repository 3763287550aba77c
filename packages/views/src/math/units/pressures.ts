import { dimensionOf, sameDimension, type CompoundUnit, type MathUnit } from './compound.js'
import { GAUGE, PRESSURE } from './dimensions.js'

const onlyPart = (unit: CompoundUnit): MathUnit | undefined =>
  unit.length === 1 && unit[0]![1] === 1 ? unit[0]![0] : undefined

export const isGauge = (unit: CompoundUnit): boolean =>
  !!onlyPart(unit) && sameDimension(dimensionOf(unit), GAUGE)

export const isPressure = (unit: CompoundUnit): boolean => sameDimension(dimensionOf(unit), PRESSURE)

/** An overpressure is in a plain unit such as `psi`, but is known to be measured from atmospheric pressure. */
export const isOverpressure = (unit: CompoundUnit): boolean => onlyPart(unit)?.pressureFrom === 'air'

export const isAbsolute = (unit: CompoundUnit): boolean => onlyPart(unit)?.pressureFrom === 'vacuum'

/** A gauge pressure and an overpressure have the same zero, so they can be added and compared. */
export const isGaugeAndOverpressure = (a: CompoundUnit, b: CompoundUnit): boolean =>
  (isGauge(a) && isOverpressure(b)) || (isOverpressure(a) && isGauge(b))

/**
 * Marks a unit of pressure as an overpressure. A compound such as `N/mm²` cannot carry the mark, and is returned as it
 * is.
 */
export const markOverpressure = (unit: CompoundUnit): CompoundUnit =>
  onlyPart(unit) ? [[{ ...onlyPart(unit)!, pressureFrom: 'air' }, 1]] : unit
