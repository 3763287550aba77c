import { BTU, CALORIE_IT, FAHRENHEIT_DEGREE, FOOT, HOUR } from './constants.js'
import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { perDegree } from './per-degree.js'

/**
 * Thermal conductivity.
 * @example
 * new ThermalConductivity(0.04, 'wattPerMetreKelvin').btuInchPerHourSquareFootFahrenheit
 */
export const ThermalConductivity = /* @__PURE__ */ defineQuantity({
  id: 'thermalConductivity',
  dimension: { mass: 1, length: 1, time: -3, temperature: -1 },
  shorthand: perDegree,
  units: {
    wattPerMetreKelvin: { symbol: 'W/(m·K)', system: 'metric' },
    milliwattPerMetreKelvin: { symbol: 'mW/(m·K)', factor: 1e-3, system: 'metric', counterparts: ['btuInchPerHourSquareFootFahrenheit'] },
    kilocaloriePerHourMetreKelvin: { symbol: 'kcal/(h·m·K)', factor: [1e3, CALORIE_IT], per: HOUR, system: 'metric', aliases: ['kcal/(m·h·K)'], series: 'calorie' },
    btuPerHourFootFahrenheit: {
      symbol: 'Btu/(h·ft·°F)',
      factor: BTU,
      per: [HOUR, FOOT, FAHRENHEIT_DEGREE],
      system: 'us',
      name: 'Btu per hour foot degree Fahrenheit',
      plural: 'Btu per hour foot degree Fahrenheit',
      aliases: ['Btu/(ft·h·°F)'],
      counterparts: ['wattPerMetreKelvin'],
    },
    btuInchPerHourSquareFootFahrenheit: {
      symbol: 'Btu·in/(h·ft²·°F)',
      per: 12,
      of: 'btuPerHourFootFahrenheit',
      system: 'us',
      name: 'Btu inch per hour square foot degree Fahrenheit',
      aliases: ['Btu·in/(ft²·h·°F)'],
      counterparts: ['wattPerMetreKelvin'],
    },
  },
})
export type ThermalConductivity = View<UnitOf<typeof ThermalConductivity>>
