import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { leadingPercent } from './shorthands.js'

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
  ambiguousSpellings: [{ spellings: ['k', 'K'], alsoMeans: '× 1000', fields: 'any' }],
  units: {
    percent: { symbol: '%', factor: 0.01, plural: 'percent', aliases: ['pct', 'per cent'], series: 'percent', denominators: [8, 10] },
    ratio: { symbol: '', plural: 'ratio', aliases: ['x', '×'], series: 'plain', denominators: [20, 50, 100, 1000] },
    permille: { symbol: '‰', factor: 1e-3, name: 'per mille', plural: 'per mille', series: 'rate' },
    basisPoint: { symbol: 'bp', factor: 1e-4, aliases: ['‱'], series: 'rate' },
    partPerMillion: { symbol: 'ppm', factor: 1e-6, aliases: ['mg/kg'] },
    partPerBillion: { symbol: 'ppb', factor: 1e-9, aliases: ['µg/kg'] },
    milligramPerGram: { symbol: 'mg/g', factor: 1e-3, aliases: ['µg/mg'], series: 'mass' },
    karat: { symbol: 'kt', per: 24, aliases: ['K', 'carat', 'ct'], series: 'gold' },
  },
})
export type Ratio = View<UnitOf<typeof Ratio>>
