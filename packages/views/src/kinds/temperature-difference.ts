import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { FAHRENHEIT_DEGREE } from './constants.js'
import { TEMPERATURE_BY_REGION } from './regions.generated.js'

/**
 * A change of temperature: 5 °C is 9 °F.
 * @example
 * new TemperatureDifference(2, 'deltaCelsius').deltaKelvin
 */
export const TemperatureDifference = /* @__PURE__ */ defineQuantity({
  id: 'temperatureDifference',
  dimension: { temperature: 1 },
  regions: TEMPERATURE_BY_REGION,
  follows: { kindId: 'temperature', units: { celsius: 'deltaCelsius', fahrenheit: 'deltaFahrenheit', kelvin: 'deltaKelvin', rankine: 'deltaFahrenheit' } },
  everyday: ['deltaCelsius', 'deltaFahrenheit', 'deltaKelvin'],
  units: {
    deltaCelsius: { symbol: '°C', spokenAs: 'celsius', system: 'metric', name: 'Celsius degree', aliases: ['C', '°', 'Δ°C', 'C°', 'celsius', 'degrees Celsius'] },
    deltaFahrenheit: { symbol: '°F', spokenAs: 'fahrenheit', factor: FAHRENHEIT_DEGREE, system: 'us', name: 'Fahrenheit degree', aliases: ['F', '°', 'Δ°F', 'F°', 'fahrenheit', 'degrees Fahrenheit'] },
    deltaKelvin: { symbol: 'K', spokenAs: 'kelvin', name: 'kelvin', aliases: ['ΔK'] },
  },
})
export type TemperatureDifference = View<UnitOf<typeof TemperatureDifference>>
