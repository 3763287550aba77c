import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { SQUARE_FOOT, SQUARE_INCH } from './constants.js'

/**
 * Kinematic viscosity.
 * @example
 * new KinematicViscosity(2, 'squareMetrePerSecond').squareFootPerSecond
 */
export const KinematicViscosity = /* @__PURE__ */ defineQuantity({
  id: 'kinematicViscosity',
  dimension: { length: 2, time: -1 },
  isMetricInBritain: true,
  everyday: ['squareMetrePerSecond', 'squareMillimetrePerSecond', 'centistokes', 'squareFootPerSecond'],
  units: {
    squareMetrePerSecond: { symbol: 'm²/s', system: 'metric' },
    squareMillimetrePerSecond: { symbol: 'mm²/s', factor: 1e-6, system: 'metric' },
    stokes: { symbol: 'St', factor: 1e-4, plural: 'stokes', aliases: ['cm²/s', 'stoke'] },
    centistokes: { symbol: 'cSt', factor: 1e-6, plural: 'centistokes', aliases: ['centistoke'] },
    squareFootPerSecond: { symbol: 'ft²/s', factor: SQUARE_FOOT, system: 'imperial' },
    squareInchPerSecond: { symbol: 'in²/s', factor: SQUARE_INCH, system: 'imperial' },
  },
})
export type KinematicViscosity = View<UnitOf<typeof KinematicViscosity>>
