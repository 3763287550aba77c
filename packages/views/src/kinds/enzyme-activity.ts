import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { MINUTE } from './constants.js'

/**
 * Enzyme activity in a volume. A unit converts a micromole each minute, and a katal a mole each second.
 * @example
 * new EnzymeActivity(30, 'unitPerLitre').microkatalPerLitre // 0.5
 */
export const EnzymeActivity = /* @__PURE__ */ defineQuantity({
  id: 'enzymeActivity',
  dimension: { amount: 1, length: -3, time: -1 },
  minimum: 0,
  units: {
    unitPerLitre: { symbol: 'U/L', factor: 1e-3, per: MINUTE, aliases: ['IU/L', 'IE/L', 'UI/L', 'units/L', 'mU/mL'] },
    kilounitPerLitre: { symbol: 'kU/L', per: MINUTE },
    unitPerMillilitre: { symbol: 'U/mL', per: MINUTE },
    katalPerLitre: { symbol: 'kat/L', factor: 1e3, series: 'katal' },
    microkatalPerLitre: { symbol: 'µkat/L', factor: 1e-3, series: 'katal' },
    nanokatalPerLitre: { symbol: 'nkat/L', factor: 1e-6, series: 'katal' },
  },
})
export type EnzymeActivity = View<UnitOf<typeof EnzymeActivity>>
