import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { ELEMENTARY_CHARGE, HOUR } from './constants.js'
import { partMarking } from './shorthands.js'

/**
 * Charge.
 * @example
 * new Charge(2, 'coulomb').ampereHour
 */
export const Charge = /* @__PURE__ */ defineQuantity({
  id: 'charge',
  dimension: { current: 1, time: 1 },
  shorthand: partMarking,
  everyday: ['microcoulomb', 'millicoulomb', 'coulomb', 'milliampereHour', 'ampereHour'],
  ambiguousSpellings: [{ spellings: ['k', 'm'], isAnyCase: true, alsoMeans: '× 1000', fields: ['ampereHour', 'milliampereHour'] }],
  units: {
    coulomb: { symbol: 'C', aliases: ['A s'] },
    kilocoulomb: { symbol: 'kC', factor: 1e3, aliases: ['k'] },
    millicoulomb: { symbol: 'mC', factor: 1e-3, aliases: ['m'] },
    microcoulomb: { symbol: 'µC', factor: 1e-6, aliases: ['µ'] },
    nanocoulomb: { symbol: 'nC', factor: 1e-9, aliases: ['n'] },
    picocoulomb: { symbol: 'pC', factor: 1e-12, aliases: ['p'] },
    ampereHour: { symbol: 'Ah', factor: HOUR, aliases: ['amp hour'], series: 'battery' },
    milliampereHour: { symbol: 'mAh', factor: [1e-3, HOUR], aliases: ['milliamp hour'], series: 'battery' },
    elementaryCharge: { symbol: 'e₀', factor: ELEMENTARY_CHARGE, series: 'particle' },
  },
})
export type Charge = View<UnitOf<typeof Charge>>
