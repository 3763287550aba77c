import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { partMarking } from './shorthands.js'

/**
 * Capacitance.
 * @example
 * new Capacitance(2, 'farad').millifarad
 */
export const Capacitance = /* @__PURE__ */ defineQuantity({
  id: 'capacitance',
  dimension: { mass: -1, length: -2, time: 4, current: 2 },
  shorthand: partMarking,
  everyday: ['picofarad', 'nanofarad', 'microfarad', 'millifarad', 'farad'],
  ambiguousSpellings: [{ spellings: ['MF', 'mf'], means: 'microfarad', fields: 'any' }],
  units: {
    farad: { symbol: 'F' },
    millifarad: { symbol: 'mF', factor: 1e-3, aliases: ['m'] },
    microfarad: { symbol: 'µF', factor: 1e-6, aliases: ['µ', 'mfd'] },
    nanofarad: { symbol: 'nF', factor: 1e-9, aliases: ['n'] },
    picofarad: { symbol: 'pF', factor: 1e-12, aliases: ['p'] },
  },
})
export type Capacitance = View<UnitOf<typeof Capacitance>>
