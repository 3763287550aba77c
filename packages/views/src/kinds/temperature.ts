import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { FAHRENHEIT_DEGREE } from './constants.js'
import { TEMPERATURE_BY_REGION } from './regions.generated.js'
import { degreeAsMark } from './shorthands.js'

/**
 * A reading on a thermometer. For a change or a tolerance, use `TemperatureDifference`.
 * @example
 * new Temperature(2, 'celsius').kelvin
 */
export const Temperature = /* @__PURE__ */ defineQuantity({
  id: 'temperature',
  dimension: { temperature: 1 },
  minimum: 0,
  shorthand: degreeAsMark,
  regions: TEMPERATURE_BY_REGION,
  everyday: ['celsius', 'fahrenheit', 'kelvin'],
  units: {
    celsius: { symbol: '°C', system: 'metric', offset: 273.15, name: 'degree Celsius', plural: 'degrees Celsius', aliases: ['C', '°', 'centigrade', 'degrees centigrade'] },
    fahrenheit: { symbol: '°F', factor: FAHRENHEIT_DEGREE, system: 'us', offset: 459.67, name: 'degree Fahrenheit', plural: 'degrees Fahrenheit', aliases: ['F', '°'], counterparts: ['celsius'] },
    kelvin: { symbol: 'K', aliases: ['°K', 'degrees Kelvin'] },
    rankine: { symbol: '°R', factor: FAHRENHEIT_DEGREE, system: 'us', name: 'degree Rankine', plural: 'degrees Rankine', aliases: ['R', '°Ra'], counterparts: ['kelvin'] },
  },
})
export type Temperature = View<UnitOf<typeof Temperature>>
