import { BTU, FAHRENHEIT_DEGREE, POUND } from './constants.js'
import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { perDegree } from './per-degree.js'

/**
 * Specific heat capacity. Its calorie is the thermochemical one, as in `Energy`: 4.184 J.
 * @example
 * new SpecificHeat(4.18, 'kilojoulePerKilogramKelvin').btuPerPoundFahrenheit
 */
export const SpecificHeat = /* @__PURE__ */ defineQuantity({
  id: 'specificHeat',
  dimension: { length: 2, time: -2, temperature: -1 },
  shorthand: perDegree,
  everyday: ['joulePerKilogramKelvin', 'kilojoulePerKilogramKelvin', 'btuPerPoundFahrenheit'],
  units: {
    joulePerKilogramKelvin: { symbol: 'J/(kg·K)', system: 'metric', counterparts: ['btuPerPoundFahrenheit'] },
    kilojoulePerKilogramKelvin: { symbol: 'kJ/(kg·K)', factor: 1e3, system: 'metric' },
    joulePerGramKelvin: { symbol: 'J/(g·K)', factor: 1e3, system: 'metric' },
    caloriePerGramKelvin: { symbol: 'cal/(g·K)', factor: 4184, system: 'metric', aliases: ['kcal/(kg·K)'] },
    btuPerPoundFahrenheit: {
      symbol: 'Btu/(lb·°F)',
      factor: BTU,
      per: [POUND, FAHRENHEIT_DEGREE],
      system: 'us',
      name: 'Btu per pound degree Fahrenheit',
      plural: 'Btu per pound degree Fahrenheit',
      aliases: ['Btu/(lbm·°F)'],
    },
  },
})
export type SpecificHeat = View<UnitOf<typeof SpecificHeat>>
