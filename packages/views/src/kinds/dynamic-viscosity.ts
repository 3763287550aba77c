import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { FOOT, HOUR, POUND, POUND_FORCE, SQUARE_FOOT, SQUARE_INCH } from './constants.js'

/**
 * Dynamic viscosity.
 * @example
 * new DynamicViscosity(2, 'pascalSecond').poundPerFootSecond
 */
export const DynamicViscosity = /* @__PURE__ */ defineQuantity({
  id: 'dynamicViscosity',
  dimension: { mass: 1, length: -1, time: -1 },
  isMetricInBritain: true,
  everyday: ['pascalSecond', 'millipascalSecond', 'centipoise', 'poundPerFootSecond'],
  units: {
    pascalSecond: { symbol: 'Pa·s', system: 'metric', aliases: ['N s/m²'] },
    millipascalSecond: { symbol: 'mPa·s', factor: 1e-3, system: 'metric' },
    poise: { symbol: 'P', factor: 0.1, plural: 'poise' },
    centipoise: { symbol: 'cP', factor: 1e-3, plural: 'centipoise', aliases: ['cps'] },
    poundPerFootSecond: { symbol: 'lb/(ft·s)', factor: POUND, per: FOOT, system: 'imperial' },
    poundPerFootHour: { symbol: 'lb/(ft·h)', factor: POUND, per: [FOOT, HOUR], system: 'imperial' },
    poundForceSecondPerSquareFoot: { symbol: 'lbf·s/ft²', factor: POUND_FORCE, per: SQUARE_FOOT, system: 'imperial' },
    reyn: { symbol: 'reyn', factor: POUND_FORCE, per: SQUARE_INCH, system: 'imperial', aliases: ['lbf·s/in²'] },
  },
})
export type DynamicViscosity = View<UnitOf<typeof DynamicViscosity>>
