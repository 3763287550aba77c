import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { partMarking } from './shorthands.js'

/**
 * Current.
 * @example
 * new Current(2, 'ampere').kiloampere
 */
export const Current = /* @__PURE__ */ defineQuantity({
  id: 'current',
  dimension: { current: 1 },
  shorthand: partMarking,
  everyday: ['microampere', 'milliampere', 'ampere', 'kiloampere'],
  ambiguousSpellings: [
    { spellings: ['M', 'MA'], means: 'milliampere', fields: 'any', exceptFields: ['kiloampere'] },
    { spellings: ['ma', 'Ma'], means: 'milliampere', fields: 'any', exceptFields: ['kiloampere', 'megaampere'], otherwise: 'everyday' },
  ],
  units: {
    ampere: { symbol: 'A', aliases: ['amp'] },
    nanoampere: { symbol: 'nA', factor: 1e-9, aliases: ['n'] },
    microampere: { symbol: 'µA', factor: 1e-6, aliases: ['µ', 'microamp'] },
    milliampere: { symbol: 'mA', factor: 1e-3, aliases: ['m', 'milliamp'] },
    kiloampere: { symbol: 'kA', factor: 1e3, aliases: ['k', 'kiloamp'] },
    megaampere: { symbol: 'MA', factor: 1e6, aliases: ['M'] },
  },
})
export type Current = View<UnitOf<typeof Current>>
