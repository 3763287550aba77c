import { Length, Mass, Temperature } from '../kinds/index.js'
import {
  BODY_HEIGHT_BY_REGION,
  BODY_WEIGHT_BY_REGION,
  TEMPERATURE_BY_REGION,
} from '../kinds/regions.generated.js'
import { definePurpose } from '../view/define-purpose.js'

/**
 * A person's height.
 * @example
 * new BodyHeight(180, 'centimetre', { preferences }).toString() // '5 ft 11 in' in the US
 */
export const BodyHeight = /* @__PURE__ */ definePurpose(Length, 'bodyHeight', {
  units: ['centimetre', 'metre', 'foot+inch', 'inch'],
  systemUnits: { metric: 'centimetre', us: 'foot+inch', uk: 'foot+inch' },
  regions: BODY_HEIGHT_BY_REGION,
  precision: 'everyday',
  byUnit: {
    centimetre: { precision: { decimals: 1, trimZeros: true }, step: 1 },
    metre: { precision: { decimals: 2, trimZeros: true }, step: 0.01 },
    'metre+centimetre': { precision: { decimals: 0 }, step: 1 },
    'foot+inch': { precision: { decimals: 0, trimZeros: true }, step: 1 },
    inch: { precision: { decimals: 1, trimZeros: true }, step: 0.5 },
  },
})
export type BodyHeight = Length

/**
 * A person's weight.
 * @example
 * new BodyWeight(80.2, 'kilogram', { preferences }).toString() // '176.8 lb' in the US
 */
export const BodyWeight = /* @__PURE__ */ definePurpose(Mass, 'bodyWeight', {
  units: ['kilogram', 'pound', 'stone+pound'],
  systemUnits: { metric: 'kilogram', us: 'pound', uk: 'stone+pound' },
  regions: BODY_WEIGHT_BY_REGION,
  precision: 'everyday',
  byUnit: {
    kilogram: { precision: { decimals: 1, trimZeros: true }, step: 0.1 },
    pound: { precision: { decimals: 1, trimZeros: true }, step: 0.2 },
    'pound+ounce': { precision: { decimals: 0 }, step: 1 },
    'stone+pound': { precision: { decimals: 1, trimZeros: true }, step: 1 },
  },
})
export type BodyWeight = Mass

/**
 * A person's temperature.
 * @example
 * new BodyTemperature(38.2, 'celsius', { preferences }).toString() // '100.8 °F' in the US
 */
export const BodyTemperature = /* @__PURE__ */ definePurpose(Temperature, 'bodyTemperature', {
  units: ['celsius', 'fahrenheit'],
  systemUnits: { metric: 'celsius', us: 'fahrenheit', uk: 'celsius' },
  regions: TEMPERATURE_BY_REGION,
  precision: 'everyday',
  byUnit: {
    celsius: { precision: { decimals: 1, trimZeros: true }, step: 0.1 },
    fahrenheit: { precision: { decimals: 1, trimZeros: true }, step: 0.1 },
  },
})
export type BodyTemperature = Temperature
