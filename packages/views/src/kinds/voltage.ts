import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { supplyVoltage } from './shorthands.js'

/**
 * Voltage.
 * @example
 * new Voltage(2, 'volt').kilovolt
 */
export const Voltage = /* @__PURE__ */ defineQuantity({
  id: 'voltage',
  dimension: { mass: 1, length: 2, time: -3, current: -1 },
  shorthand: supplyVoltage,
  everyday: ['microvolt', 'millivolt', 'volt', 'kilovolt'],
  ambiguousSpellings: [
    { spellings: ['M', 'MV'], means: 'millivolt', fields: 'any', exceptFields: ['kilovolt'] },
    { spellings: ['mv', 'Mv'], means: 'millivolt', fields: 'any', exceptFields: ['kilovolt', 'megavolt'], otherwise: 'everyday' },
  ],
  units: {
    volt: { symbol: 'V' },
    nanovolt: { symbol: 'nV', factor: 1e-9, aliases: ['n'] },
    microvolt: { symbol: 'µV', factor: 1e-6, aliases: ['µ'] },
    millivolt: { symbol: 'mV', factor: 1e-3, aliases: ['m'] },
    kilovolt: { symbol: 'kV', factor: 1e3, aliases: ['k'] },
    megavolt: { symbol: 'MV', factor: 1e6, aliases: ['M'] },
  },
})
export type Voltage = View<UnitOf<typeof Voltage>>
