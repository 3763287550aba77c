import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { OUNCE, POUND, SLUG } from './constants.js'
import { readLabel } from './food-label.js'

const GRAMS = ['gr', 'grs', 'grm', 'grms']

/**
 * Mass.
 * @example
 * new Mass(2, 'kilogram').tonUS
 */
export const Mass = /* @__PURE__ */ defineQuantity({
  id: 'mass',
  dimension: { mass: 1 },
  readWords: readLabel,
  everyday: ['milligram', 'gram', 'kilogram', 'tonne', 'ounce', 'pound', 'stone', 'tonUS'],
  ambiguousSpellings: [
    { spellings: GRAMS, isAnyCase: true, means: 'gram', exceptLocales: ['en'], otherwise: 'everyday' },
    { spellings: GRAMS, isAnyCase: true, means: 'gram', fields: ['gram', 'kilogram', 'tonne'], otherwise: 'everyday' },
    { spellings: ['gr'], isAnyCase: true, means: 'gram', fields: 'any' },
    { spellings: ['ton', 'tons', 'tn'], isAnyCase: true, means: 'tonne', exceptLocales: ['en-US', 'en-GB', 'en-CA', 'en-IE'], otherwise: 'everyday' },
    { spellings: ['ton', 'tons'], isAnyCase: true, means: 'tonne', otherwise: 'formal' },
    {
      spellings: ['pfund', 'pfd', 'pond', 'livre', 'livres', 'pund', 'libra', 'libras'],
      isAnyCase: true,
      means: 'poundMetric',
      fields: ['gram', 'kilogram'],
      locales: ['de', 'nl', 'da', 'fr-FR', 'fr-BE', 'fr-CH', 'es-CO'],
      otherwise: 'everyday',
    },
    { spellings: ['ons'], isAnyCase: true, means: 'hectogram', fields: ['gram', 'kilogram'], locales: ['nl', 'id'], otherwise: 'everyday' },
    { spellings: ['st'], isAnyCase: true, alsoMeans: 'Stück', fields: 'any', locales: ['de', 'nl', 'sv'] },
    // In freight, these are short tons.
    { spellings: ['st'], isAnyCase: true, means: 'tonUS', fields: ['tonne', 'tonUS', 'tonUK'] },
    { spellings: ['Mg'], means: 'milligram', fields: ['microgram', 'milligram', 'gram'], otherwise: 'everyday' },
    { spellings: ['Mg'], means: 'tonne', fields: ['tonne', 'kilogram'] },
    { spellings: ['T'], alsoMeans: 'tbsp', fields: ['gram', 'ounce'] },
  ],
  units: {
    kilogram: { symbol: 'kg', system: 'metric', minor: 'gram', aliases: ['kilo', 'kilogramme'], denominators: [8, 10] },
    tonne: { symbol: 't', factor: 1e3, system: 'metric', aliases: ['metric ton', 'metric tonne'], counterparts: ['tonUS', 'tonUK'], inBritain: 'tonne' },
    quintal: { symbol: 'q', factor: 100, system: 'metric', counterparts: ['pound'] },
    poundMetric: { factor: 0.5, system: 'metric', name: 'metric pound' },
    hectogram: { symbol: 'hg', factor: 0.1, system: 'metric' },
    decagram: { symbol: 'dag', factor: 0.01, system: 'metric', aliases: ['dkg'] },
    gram: { symbol: 'g', factor: 1e-3, system: 'metric', aliases: ['gramme', 'gm'] },
    milligram: { symbol: 'mg', factor: 1e-6, system: 'metric' },
    microgram: { symbol: 'µg', factor: 1e-9, system: 'metric', aliases: ['mcg'] },
    nanogram: { symbol: 'ng', factor: 1e-12, system: 'metric', counterparts: ['nanogram'] },
    picogram: { symbol: 'pg', factor: 1e-15, system: 'metric', counterparts: ['picogram'] },
    carat: { symbol: 'ct', factor: 2e-4, series: 'gem', denominators: [3, 5, 6, 8, 10] },
    pound: { symbol: 'lb', factor: POUND, system: 'imperial', minor: 'ounce', aliases: ['#'] },
    ounce: { symbol: 'oz', factor: OUNCE, system: 'imperial', counterparts: ['gram'] },
    grain: { symbol: 'gr', factor: POUND, per: 7000, system: 'imperial', counterparts: ['milligram'], series: 'troy' },
    troyOunce: { symbol: 'oz t', factor: 480, of: 'grain', aliases: ['troy oz'], series: 'troy' },
    stone: { symbol: 'st', factor: [14, POUND], system: 'uk', minor: 'pound', plural: 'stone', aliases: ['stones'], series: 'body' },
    tonUS: { symbol: 'ton', factor: [2000, POUND], system: 'us', variant: 'US', aliases: ['short ton', 'tn'], counterparts: ['tonUK'], inBritain: 'tonne' },
    tonUK: { symbol: 'ton', factor: [2240, POUND], system: 'uk', variant: 'UK', aliases: ['long ton'] },
    slug: { symbol: 'slug', factor: SLUG, system: 'imperial' },
  },
})
export type Mass = View<UnitOf<typeof Mass>>
