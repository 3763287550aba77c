import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { SQUARE_FOOT } from './constants.js'

/**
 * Illuminance.
 * @example
 * new Illuminance(2, 'lux').footCandle
 */
export const Illuminance = /* @__PURE__ */ defineQuantity({
  id: 'illuminance',
  dimension: { luminosity: 1, length: -2 },
  isMetricInBritain: true,
  everyday: ['lux', 'kilolux', 'footCandle'],
  units: {
    lux: { symbol: 'lx', system: 'metric', aliases: ['lm/m²'] },
    kilolux: { symbol: 'klx', factor: 1e3, system: 'metric', counterparts: ['footCandle'] },
    phot: { symbol: 'ph', factor: 1e4, system: 'metric' },
    footCandle: { symbol: 'fc', per: SQUARE_FOOT, system: 'imperial', name: 'foot-candle', plural: 'foot-candles', aliases: ['lm/ft²', 'ft-c'] },
  },
})
export type Illuminance = View<UnitOf<typeof Illuminance>>
