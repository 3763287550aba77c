import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { partMarking } from './shorthands.js'
import { caseTwin } from './ambiguous-spellings.js'

/**
 * Resistance.
 * @example
 * new Resistance(2, 'ohm').megaohm
 */
export const Resistance = /* @__PURE__ */ defineQuantity({
  id: 'resistance',
  dimension: { mass: 1, length: 2, time: -3, current: -2 },
  shorthand: partMarking,
  everyday: ['milliohm', 'ohm', 'kiloohm', 'megaohm'],
  ambiguousSpellings: [/* @__PURE__ */ caseTwin(['MΩ'], 'milliohm', 'mΩ')],
  units: {
    ohm: { symbol: 'Ω', aliases: ['R'] },
    microohm: { symbol: 'µΩ', factor: 1e-6, aliases: ['µ', 'µohm'] },
    milliohm: { symbol: 'mΩ', factor: 1e-3, aliases: ['m', 'mohm', 'mOhm'] },
    kiloohm: { symbol: 'kΩ', factor: 1e3, aliases: ['k', 'kohm', 'kilohm'] },
    megaohm: { symbol: 'MΩ', factor: 1e6, aliases: ['M', 'Mohm', 'MOhm', 'meg', 'megohm'] },
    gigaohm: { symbol: 'GΩ', factor: 1e9, aliases: ['G', 'Gohm'] },
  },
})
export type Resistance = View<UnitOf<typeof Resistance>>
