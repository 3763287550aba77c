import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { BTU, CALORIE_IT, FOOT, GRAVITY, HORSEPOWER, HOUR, POUND_FORCE } from './constants.js'
import { withoutEngineSpeed } from './shorthands.js'
import { caseTwin } from './ambiguous-spellings.js'

/**
 * Power.
 * @example
 * new Power(2, 'watt').horsepower
 */
export const Power = /* @__PURE__ */ defineQuantity({
  id: 'power',
  dimension: { mass: 1, length: 2, time: -3 },
  shorthand: withoutEngineSpeed,
  everyday: ['milliwatt', 'watt', 'kilowatt', 'megawatt', 'gigawatt', 'horsepower'],
  ambiguousSpellings: [/* @__PURE__ */ caseTwin(['MW'], 'milliwatt', 'mW')],
  units: {
    watt: { symbol: 'W', aliases: ['J/s'], denominators: [8, 10, 16, 20] },
    microwatt: { symbol: 'µW', factor: 1e-6 },
    milliwatt: { symbol: 'mW', factor: 1e-3 },
    kilowatt: { symbol: 'kW', factor: 1e3 },
    megawatt: { symbol: 'MW', factor: 1e6 },
    gigawatt: { symbol: 'GW', factor: 1e9 },
    horsepower: { symbol: 'hp', factor: HORSEPOWER, system: 'imperial', plural: 'horsepower', aliases: ['bhp'], denominators: [6, 8, 10, 12, 15, 20] },
    horsepowerMetric: { symbol: 'PS', factor: [75, GRAVITY], system: 'metric', name: 'metric horsepower', plural: 'metric horsepower', aliases: ['CV', 'ch', 'pk', 'metric hp'], series: 'engine' },
    britishThermalUnitPerHour: { symbol: 'BTU/h', factor: BTU, per: HOUR, system: 'imperial', name: 'BTU per hour', aliases: ['BTU/hr', 'BTUh'], counterparts: ['watt'], series: 'heat' },
    tonOfRefrigeration: { symbol: 'TR', factor: [12000, BTU], per: HOUR, system: 'us', aliases: ['RT'], counterparts: ['kilowatt', 'tonOfRefrigeration'], series: 'heat', inBritain: 'kilowatt' },
    kilocaloriePerHour: { symbol: 'kcal/h', factor: [1e3, CALORIE_IT], per: HOUR, series: 'heat' },
    footPoundPerSecond: { symbol: 'ft·lbf/s', factor: [FOOT, POUND_FORCE], system: 'imperial', aliases: ['ft lb/s'], series: 'work' },
  },
})
export type Power = View<UnitOf<typeof Power>>
