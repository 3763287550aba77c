import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { OUNCE, SQUARE_FOOT } from './constants.js'

/**
 * Mass per area: a body mass index, a bone's density, or the weight of paper or cloth.
 * @example
 * new MassPerArea(10, 'ouncePerSquareYard').gramPerSquareMetre
 */
export const MassPerArea = /* @__PURE__ */ defineQuantity({
  id: 'massPerArea',
  dimension: { mass: 1, length: -2 },
  isMetricInBritain: true,
  units: {
    // A body mass index, a dose and a bone's density are in these units everywhere.
    kilogramPerSquareMetre: { symbol: 'kg/m²' },
    milligramPerSquareMetre: { symbol: 'mg/m²', factor: 1e-6, series: 'dose' },
    gramPerSquareCentimetre: { symbol: 'g/cm²', factor: 10, series: 'bone' },
    gramPerSquareMetre: { symbol: 'g/m²', factor: 1e-3, system: 'metric', aliases: ['gsm'], counterparts: ['ouncePerSquareYard'], series: 'sheet' },
    ouncePerSquareYard: { symbol: 'oz/yd²', factor: OUNCE, per: [9, SQUARE_FOOT], system: 'imperial', counterparts: ['gramPerSquareMetre'], series: 'sheet' },
  },
})
export type MassPerArea = View<UnitOf<typeof MassPerArea>>
