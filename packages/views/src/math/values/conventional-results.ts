import { Force } from '../../kinds/force.js'
import { Length } from '../../kinds/length.js'
import { Speed } from '../../kinds/speed.js'
import { tableOf } from '../../units/kind.js'
import { toNumber } from '../../units/ratio.js'
import { mathUnit } from '../units/catalogue.js'
import { dimensionOf, sameDimension, scaleOf, systemOf } from '../units/compound.js'
import { AREA, FLOW, LINE_LOAD } from '../units/dimensions.js'
import { rescale, type Value } from './value.js'

// Results whose conventional unit depends on the operands, which `simplify` does not see.

/**
 * Tells a beam's `w L²` from a spring's `k x²`, which has the same dimension, by assuming that only a span reaches a
 * metre.
 */
const isSpanSquared = ({ amount, unit }: Value): boolean =>
  sameDimension(dimensionOf(unit), AREA) && amount * toNumber(scaleOf(unit)) >= 1

/** The product of `a` and `b`, in kN·m if it is a metric bending moment, which would otherwise be shown in joules. */
export function asMoment(product: Value, a: Value, b: Value): Value {
  const isLoadAndSpan = (load: Value, span: Value): boolean =>
    sameDimension(dimensionOf(load.unit), LINE_LOAD) &&
    systemOf(load.unit) === 'metric' &&
    isSpanSquared(span)
  if (product.origin !== 'computed' || !(isLoadAndSpan(a, b) || isLoadAndSpan(b, a))) return product
  const [forces, lengths] = [tableOf(Force), tableOf(Length)]
  return rescale(product, [
    [mathUnit(forces, forces.unit('kilonewton')), 1],
    [mathUnit(lengths, lengths.unit('metre')), 1],
  ])
}

/** The quotient of `a` and `b`, in m/s or ft/s if it is a flow over an area. */
export function asSpeed(quotient: Value, a: Value, b: Value): Value {
  if (!sameDimension(dimensionOf(a.unit), FLOW) || !sameDimension(dimensionOf(b.unit), AREA)) return quotient
  const speeds = tableOf(Speed)
  const isMetric = (systemOf([...a.unit, ...b.unit]) ?? 'metric') === 'metric'
  return rescale(quotient, [
    [mathUnit(speeds, speeds.unit(isMetric ? 'metrePerSecond' : 'footPerSecond')), 1],
  ])
}
