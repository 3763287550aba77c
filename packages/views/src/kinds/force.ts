import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { GRAVITY, OUNCE, POUND_FORCE, POUNDAL } from './constants.js'
import { caseTwin } from './ambiguous-spellings.js'

/**
 * Force.
 * @example
 * new Force(2, 'newton').kip
 */
export const Force = /* @__PURE__ */ defineQuantity({
  id: 'force',
  dimension: { mass: 1, length: 1, time: -2 },
  isMetricInBritain: true,
  everyday: ['newton', 'kilonewton', 'meganewton', 'poundForce', 'kip'],
  ambiguousSpellings: [/* @__PURE__ */ caseTwin(['MN'], 'millinewton', 'mN')],
  units: {
    newton: { symbol: 'N', system: 'metric' },
    millinewton: { symbol: 'mN', factor: 1e-3, system: 'metric' },
    decanewton: { symbol: 'daN', factor: 10, system: 'metric' },
    kilonewton: { symbol: 'kN', factor: 1e3, system: 'metric' },
    meganewton: { symbol: 'MN', factor: 1e6, system: 'metric', counterparts: ['kip'] },
    dyne: { symbol: 'dyn', factor: 1e-5, system: 'metric' },
    gramForce: { symbol: 'gf', factor: [1e-3, GRAVITY], system: 'metric', name: 'gram-force', plural: 'grams-force', counterparts: ['ounceForce'], series: 'weight' },
    kilogramForce: { symbol: 'kgf', spokenAs: 'kilogram', factor: GRAVITY, system: 'metric', name: 'kilogram-force', plural: 'kilograms-force', aliases: ['kg', 'kp', 'kilopond'], series: 'weight' },
    tonneForce: { symbol: 'tf', spokenAs: 'tonne', factor: [1e3, GRAVITY], system: 'metric', name: 'tonne-force', plural: 'tonnes-force', aliases: ['t', 'tonne'], series: 'weight' },
    ounceForce: { symbol: 'ozf', factor: [OUNCE, GRAVITY], system: 'imperial', name: 'ounce-force', plural: 'ounces-force', aliases: ['oz', 'ounce'] },
    poundForce: { symbol: 'lbf', factor: POUND_FORCE, system: 'imperial', name: 'pound-force', plural: 'pounds-force', aliases: ['lb', 'pound'] },
    kip: { symbol: 'kip', factor: [1e3, POUND_FORCE], system: 'imperial', aliases: ['klbf'] },
    poundal: { symbol: 'pdl', factor: POUNDAL, system: 'imperial' },
  },
})
export type Force = View<UnitOf<typeof Force>>
