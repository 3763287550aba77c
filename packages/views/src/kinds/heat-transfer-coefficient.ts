import { BTU, CALORIE_IT, FAHRENHEIT_DEGREE, HOUR, SQUARE_FOOT } from './constants.js'
import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { perDegree } from './per-degree.js'

/**
 * A heat transfer coefficient, such as a U-value.
 * @example
 * new HeatTransferCoefficient(0.3, 'btuPerHourSquareFootFahrenheit').wattPerSquareMetreKelvin
 */
export const HeatTransferCoefficient = /* @__PURE__ */ defineQuantity({
  id: 'heatTransferCoefficient',
  dimension: { mass: 1, time: -3, temperature: -1 },
  shorthand: perDegree,
  units: {
    wattPerSquareMetreKelvin: { symbol: 'W/(m²·K)', system: 'metric' },
    kilowattPerSquareMetreKelvin: { symbol: 'kW/(m²·K)', factor: 1e3, system: 'metric', counterparts: ['btuPerHourSquareFootFahrenheit'] },
    kilocaloriePerHourSquareMetreKelvin: { symbol: 'kcal/(h·m²·K)', factor: [1e3, CALORIE_IT], per: HOUR, system: 'metric', aliases: ['kcal/(m²·h·K)'], series: 'calorie' },
    btuPerHourSquareFootFahrenheit: {
      symbol: 'Btu/(h·ft²·°F)',
      factor: BTU,
      per: [HOUR, SQUARE_FOOT, FAHRENHEIT_DEGREE],
      system: 'us',
      name: 'Btu per hour square foot degree Fahrenheit',
      plural: 'Btu per hour square foot degree Fahrenheit',
      aliases: ['Btu/(ft²·h·°F)'],
      counterparts: ['wattPerSquareMetreKelvin'],
    },
  },
})
export type HeatTransferCoefficient = View<UnitOf<typeof HeatTransferCoefficient>>
