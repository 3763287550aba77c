import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { MINUTE } from './constants.js'
import { caseTwin } from './ambiguous-spellings.js'

/**
 * Frequency.
 * @example
 * new Frequency(2, 'hertz').gigahertz
 */
export const Frequency = /* @__PURE__ */ defineQuantity({
  id: 'frequency',
  dimension: { time: -1 },
  everyday: ['hertz', 'kilohertz', 'megahertz', 'gigahertz'],
  ambiguousSpellings: [/* @__PURE__ */ caseTwin(['mhz', 'MHZ'], 'millihertz', 'mHz')],
  units: {
    hertz: { symbol: 'Hz', aliases: ['cps', '/s'] },
    millihertz: { symbol: 'mHz', factor: 1e-3 },
    kilohertz: { symbol: 'kHz', factor: 1e3, aliases: ['k'] },
    megahertz: { symbol: 'MHz', factor: 1e6, aliases: ['M', 'mhz', 'Mhz', 'MHZ'] },
    gigahertz: { symbol: 'GHz', factor: 1e9, aliases: ['G'] },
    terahertz: { symbol: 'THz', factor: 1e12 },
    beatPerMinute: { symbol: 'bpm', per: MINUTE, aliases: ['/min', 'cpm'], series: 'beat' },
  },
})
export type Frequency = View<UnitOf<typeof Frequency>>
