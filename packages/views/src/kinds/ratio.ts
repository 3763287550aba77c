import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { leadingPercent } from './shorthands.js'
import { IN_ANY_FIELD } from './traps.js'

/**
 * A proportion: percent, parts per million or a plain ratio.
 * @example
 * new Ratio(2, 'percent').ratio
 */
export const Ratio = /* @__PURE__ */ defineQuantity({
  id: 'ratio',
  dimension: {},
  shorthand: leadingPercent,
  everyday: ['percent', 'partPerMillion', 'partPerBillion', 'ratio'],
  traps: [{ spelling: /^k$/i, means: '× 1000', where: IN_ANY_FIELD }],
  units: {
    percent: { symbol: '%', factor: 0.01, plural: 'percent', aliases: ['pct', 'per cent'] },
    ratio: { symbol: '', plural: 'ratio', aliases: ['x', '×'], series: 'plain' },
    permille: { symbol: '‰', factor: 1e-3, name: 'per mille', plural: 'per mille' },
    basisPoint: { symbol: 'bp', factor: 1e-4, aliases: ['‱'] },
    partPerMillion: { symbol: 'ppm', factor: 1e-6, aliases: ['mg/kg'] },
    partPerBillion: { symbol: 'ppb', factor: 1e-9, aliases: ['µg/kg'] },
    karat: { symbol: 'kt', per: 24, aliases: ['K', 'carat', 'ct'], series: 'gold' },
  },
})
export type Ratio = View<UnitOf<typeof Ratio>>
