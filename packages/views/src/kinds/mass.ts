import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { OUNCE, POUND, SLUG } from './constants.js'
import { IN_ANY_FIELD, inFieldIn, inFieldOf, OUTSIDE_ENGLISH } from './traps.js'

/**
 * Mass.
 * @example
 * new Mass(2, 'kilogram').tonUS
 */
export const Mass = /* @__PURE__ */ defineQuantity({
  id: 'mass',
  dimension: { mass: 1 },
  everyday: ['milligram', 'gram', 'kilogram', 'tonne', 'ounce', 'pound', 'stone', 'tonUS'],
  traps: [
    { spelling: /^gr[ms]{0,2}$/i, means: 'gram', where: OUTSIDE_ENGLISH, otherwise: 'everyday' },
    { spelling: /^gr[ms]{0,2}$/i, means: 'gram', where: /* @__PURE__ */ inFieldOf('gram', 'kilogram', 'tonne'), otherwise: 'everyday' },
    { spelling: /^grs?$/i, means: 'gram', where: IN_ANY_FIELD },
    { spelling: /^tons?$/i, means: 'tonne', where: /^(?!en-(US|GB|CA|IE))/, otherwise: 'everyday' },
    { spelling: /^tons?$/i, means: 'tonne', otherwise: 'formal' },
    { spelling: /^(pfund|pond|livres?)$/i, means: 'poundMetric', where: /* @__PURE__ */ inFieldIn('de nl fr-FR fr-BE fr-CH', 'gram kilogram'), otherwise: 'everyday' },
    { spelling: /^ons$/i, means: 'hectogram', where: /* @__PURE__ */ inFieldIn('nl id', 'gram kilogram'), otherwise: 'everyday' },
    { spelling: /^st$/i, means: 'Stück', where: /* @__PURE__ */ inFieldIn('de nl sv') },
    { spelling: /^Mg$/, means: 'tonne', where: /* @__PURE__ */ inFieldOf('tonne', 'kilogram') },
    { spelling: /^T$/, means: 'tbsp', where: /* @__PURE__ */ inFieldOf('gram', 'ounce') },
  ],
  units: {
    kilogram: { symbol: 'kg', system: 'metric', minor: 'gram', aliases: ['kilo', 'kilogramme'] },
    tonne: { symbol: 't', factor: 1e3, system: 'metric', aliases: ['metric ton', 'metric tonne'], counterparts: ['tonUS', 'tonUK'] },
    quintal: { symbol: 'q', factor: 100, system: 'metric', counterparts: ['pound'] },
    poundMetric: { factor: 0.5, system: 'metric', name: 'metric pound' },
    hectogram: { symbol: 'hg', factor: 0.1, system: 'metric' },
    decagram: { symbol: 'dag', factor: 0.01, system: 'metric', aliases: ['dkg'] },
    gram: { symbol: 'g', factor: 1e-3, system: 'metric', aliases: ['gramme', 'gm'] },
    milligram: { symbol: 'mg', factor: 1e-6, system: 'metric' },
    microgram: { symbol: 'µg', factor: 1e-9, system: 'metric', aliases: ['mcg'] },
    carat: { symbol: 'ct', factor: 2e-4 },
    pound: { symbol: 'lb', factor: POUND, system: 'imperial', minor: 'ounce', aliases: ['#'] },
    ounce: { symbol: 'oz', factor: OUNCE, system: 'imperial', counterparts: ['gram'] },
    grain: { symbol: 'gr', factor: POUND, per: 7000, system: 'imperial', counterparts: ['milligram'] },
    troyOunce: { symbol: 'oz t', factor: 480, of: 'grain', aliases: ['troy oz'] },
    stone: { symbol: 'st', factor: [14, POUND], system: 'uk', minor: 'pound', plural: 'stone', aliases: ['stones'] },
    tonUS: { symbol: 'ton', factor: [2000, POUND], system: 'us', variant: 'US', aliases: ['short ton', 'tn'], counterparts: ['tonUK'] },
    tonUK: { symbol: 'ton', factor: [2240, POUND], system: 'uk', variant: 'UK', aliases: ['long ton'] },
    slug: { symbol: 'slug', factor: SLUG, system: 'imperial' },
  },
})
export type Mass = View<UnitOf<typeof Mass>>
