import { Length, Pressure, Speed, Temperature } from '../kinds/index.js'
import {
  AIR_PRESSURE_BY_REGION,
  RAINFALL_BY_REGION,
  TEMPERATURE_BY_REGION,
  WIND_SPEED_BY_REGION,
} from '../kinds/regions.generated.js'
import { definePurpose } from '../view/define-purpose.js'

/**
 * The temperature outdoors or in a room.
 * @example
 * new AirTemperature(21, 'celsius', { preferences }).toString() // '70 °F' in the US
 */
export const AirTemperature = /* @__PURE__ */ definePurpose(Temperature, 'airTemperature', {
  units: ['celsius', 'fahrenheit'],
  systemUnits: { metric: 'celsius', us: 'fahrenheit', uk: 'celsius' },
  regions: TEMPERATURE_BY_REGION,
  precision: 'everyday',
  byUnit: {
    celsius: { precision: { decimals: 1, trimZeros: true }, step: 0.5 },
    fahrenheit: { precision: { decimals: 0, trimZeros: true }, step: 1 },
  },
})
export type AirTemperature = Temperature

/**
 * A barometer's reading.
 * @example
 * new AirPressure(998, 'hectopascal', { preferences }).toString() // '29.47 inHg' in the US
 */
export const AirPressure = /* @__PURE__ */ definePurpose(Pressure, 'airPressure', {
  units: ['hectopascal', 'millibar', 'kilopascal', 'millimetreOfMercury', 'inchOfMercury'],
  systemUnits: { metric: 'hectopascal', us: 'inchOfMercury', uk: 'hectopascal' },
  regions: AIR_PRESSURE_BY_REGION,
  precision: 'everyday',
  byUnit: {
    hectopascal: { precision: { decimals: 0, trimZeros: true }, step: 1 },
    millibar: { precision: { decimals: 0, trimZeros: true }, step: 1 },
    kilopascal: { precision: { decimals: 1, trimZeros: true }, step: 0.1 },
    millimetreOfMercury: { precision: { decimals: 0, trimZeros: true }, step: 1 },
    inchOfMercury: { precision: { decimals: 2 }, step: 0.01 },
  },
})
export type AirPressure = Pressure

/**
 * The speed of the wind.
 * @example
 * new WindSpeed(20, 'kilometrePerHour', { preferences }).toString() // '12 mph' in the US
 */
export const WindSpeed = /* @__PURE__ */ definePurpose(Speed, 'windSpeed', {
  units: ['kilometrePerHour', 'metrePerSecond', 'milePerHour', 'knot'],
  systemUnits: { metric: 'kilometrePerHour', us: 'milePerHour', uk: 'milePerHour' },
  regions: WIND_SPEED_BY_REGION,
  precision: 'everyday',
  byUnit: {
    kilometrePerHour: { precision: { decimals: 0, trimZeros: true }, step: 1 },
    metrePerSecond: { precision: { decimals: 1, trimZeros: true }, step: 0.5 },
    milePerHour: { precision: { decimals: 0, trimZeros: true }, step: 1 },
    knot: { precision: { decimals: 0, trimZeros: true }, step: 1 },
  },
})
export type WindSpeed = Speed

/**
 * The depth of rain.
 * @example
 * new Rainfall(0.8, 'millimetre', { preferences }).toString() // '0.03 in' in the US
 */
export const Rainfall = /* @__PURE__ */ definePurpose(Length, 'rainfall', {
  units: ['millimetre', 'centimetre', 'inch'],
  systemUnits: { metric: 'millimetre', us: 'inch', uk: 'millimetre' },
  regions: RAINFALL_BY_REGION,
  precision: 'everyday',
  byUnit: {
    millimetre: { precision: { decimals: 1, trimZeros: true }, step: 0.1 },
    centimetre: { precision: { decimals: 2, trimZeros: true }, step: 0.1 },
    inch: { precision: { decimals: 2, trimZeros: true }, step: 0.01 },
  },
})
export type Rainfall = Length
