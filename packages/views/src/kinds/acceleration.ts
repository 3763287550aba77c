import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { FOOT, GRAVITY, HOUR, INCH, MILE } from './constants.js'

/**
 * Acceleration.
 * @example
 * new Acceleration(2, 'metrePerSecondSquared').standardGravity
 */
export const Acceleration = /* @__PURE__ */ defineQuantity({
  id: 'acceleration',
  dimension: { length: 1, time: -2 },
  isMetricInBritain: true,
  everyday: ['metrePerSecondSquared', 'footPerSecondSquared', 'standardGravity'],
  units: {
    metrePerSecondSquared: { symbol: 'm/s²', system: 'metric', aliases: ['m/s/s'] },
    galileo: { symbol: 'Gal', factor: 0.01, system: 'metric', aliases: ['cm/s²'], series: 'survey' },
    millimetrePerSecondSquared: { symbol: 'mm/s²', factor: 1e-3, system: 'metric', counterparts: ['inchPerSecondSquared'] },
    kilometrePerHourPerSecond: { symbol: 'km/h/s', factor: 1e3, per: HOUR, system: 'metric', counterparts: ['milePerHourPerSecond'], series: 'travel' },
    footPerSecondSquared: { symbol: 'ft/s²', factor: FOOT, system: 'imperial', aliases: ['ft/s/s', 'fps²'] },
    inchPerSecondSquared: { symbol: 'in/s²', factor: INCH, system: 'imperial', counterparts: ['millimetrePerSecondSquared'] },
    milePerHourPerSecond: { symbol: 'mph/s', factor: MILE, per: HOUR, system: 'imperial', counterparts: ['kilometrePerHourPerSecond'], series: 'travel' },
    standardGravity: { symbol: 'g', factor: GRAVITY, plural: 'standard gravities', aliases: ['g0', 'gn', 'g-force', 'gee'] },
  },
})
export type Acceleration = View<UnitOf<typeof Acceleration>>
