import { FOOT, GRAVITY, INCH, POUND_FORCE } from './constants.js'
import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'

/**
 * Force per length, as along a beam.
 * @example
 * new LineLoad(10, 'kilonewtonPerMetre').poundForcePerFoot
 */
export const LineLoad = /* @__PURE__ */ defineQuantity({
  id: 'lineLoad',
  dimension: { mass: 1, time: -2 },
  isMetricInBritain: true,
  everyday: ['newtonPerMetre', 'kilonewtonPerMetre', 'poundForcePerFoot', 'kipPerFoot'],
  units: {
    newtonPerMetre: { symbol: 'N/m', system: 'metric' },
    kilonewtonPerMetre: { symbol: 'kN/m', factor: 1e3, system: 'metric' },
    newtonPerMillimetre: { symbol: 'N/mm', factor: 1e3, system: 'metric', counterparts: ['poundForcePerInch'], series: 'spring' },
    kilogramForcePerMetre: { symbol: 'kgf/m', factor: GRAVITY, system: 'metric', aliases: ['kg/m'], plural: 'kilograms force per metre', series: 'weight' },
    tonneForcePerMetre: { symbol: 'tf/m', factor: [1e3, GRAVITY], system: 'metric', aliases: ['t/m'], plural: 'tonnes force per metre', series: 'weight' },
    poundForcePerFoot: { symbol: 'lbf/ft', factor: POUND_FORCE, per: FOOT, system: 'imperial', name: 'pound per foot', aliases: ['plf', 'lb/ft', 'lbs/ft'] },
    poundForcePerInch: {
      symbol: 'lbf/in',
      factor: POUND_FORCE,
      per: INCH,
      system: 'imperial',
      name: 'pound per inch',
      aliases: ['pli', 'lb/in', 'lbs/in'],
      counterparts: ['newtonPerMillimetre'],
      series: 'spring',
    },
    kipPerFoot: { symbol: 'kip/ft', factor: 1e3, of: 'poundForcePerFoot', system: 'imperial', aliases: ['klf', 'k/ft'] },
    kipPerInch: { symbol: 'kip/in', factor: 1e3, of: 'poundForcePerInch', system: 'imperial', aliases: ['k/in'], counterparts: ['kilonewtonPerMetre'], series: 'spring' },
  },
})
export type LineLoad = View<UnitOf<typeof LineLoad>>
