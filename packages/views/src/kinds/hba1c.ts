import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { leadingPercent } from './shorthands.js'

/**
 * Glycated haemoglobin. Its two scales are joined by the IFCC master equation: % = 0.09148 × mmol/mol + 2.152.
 * @example
 * new HbA1c(6.5, 'percent').millimolePerMole // 47.53
 */
export const HbA1c = /* @__PURE__ */ defineQuantity({
  id: 'hbA1c',
  shorthand: leadingPercent,
  units: {
    percent: { symbol: '%', offset: -2.152, per: 0.09148, plural: 'percent', spokenAs: 'percent', system: 'us', counterparts: ['millimolePerMole'] },
    millimolePerMole: { symbol: 'mmol/mol', aliases: ['mmol/mol Hb'], system: 'metric', counterparts: ['percent'] },
  },
})
export type HbA1c = View<UnitOf<typeof HbA1c>>
