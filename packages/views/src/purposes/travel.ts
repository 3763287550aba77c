import { Length, Pressure, Speed, Volume } from '../kinds/index.js'
import { definePurpose } from '../view/define-purpose.js'

/**
 * The length of a journey, a run or a ride.
 * @example
 * new Distance(10.2, 'kilometre', { preferences }).toString() // '6.34 mi' in the US
 */
export const Distance = /* @__PURE__ */ definePurpose(Length, 'distance', {
  units: ['kilometre', 'mile', 'metre', 'yard', 'nauticalMile'],
  systemUnits: { metric: 'kilometre', us: 'mile', uk: 'mile' },
  precision: 'everyday',
  byUnit: {
    kilometre: { precision: { decimals: 2, trimZeros: true }, step: 0.1 },
    mile: { precision: { decimals: 2, trimZeros: true }, step: 0.1 },
    metre: { precision: { decimals: 0, trimZeros: true }, step: 10 },
    yard: { precision: { decimals: 0, trimZeros: true }, step: 10 },
    nauticalMile: { precision: { decimals: 2, trimZeros: true }, step: 0.1 },
  },
})
export type Distance = Length

/**
 * Height above sea level, or a climb. British maps give it in metres.
 * @example
 * new Altitude(2962, 'metre', { preferences }).toString() // '9,718 ft' in the US
 */
export const Altitude = /* @__PURE__ */ definePurpose(Length, 'altitude', {
  units: ['metre', 'foot'],
  systemUnits: { metric: 'metre', us: 'foot', uk: 'metre' },
  precision: 'everyday',
  byUnit: {
    metre: { precision: { decimals: 0, trimZeros: true }, step: 1 },
    foot: { precision: { decimals: 0, trimZeros: true }, step: 10 },
  },
})
export type Altitude = Length

/**
 * The speed of a car, a bicycle or a boat.
 * @example
 * new VehicleSpeed(100, 'kilometrePerHour', { preferences }).toString() // '62 mph' in the US
 */
export const VehicleSpeed = /* @__PURE__ */ definePurpose(Speed, 'vehicleSpeed', {
  units: ['kilometrePerHour', 'milePerHour', 'knot'],
  systemUnits: { metric: 'kilometrePerHour', us: 'milePerHour', uk: 'milePerHour' },
  precision: 'everyday',
  byUnit: {
    kilometrePerHour: { precision: { decimals: 0, trimZeros: true }, step: 1 },
    milePerHour: { precision: { decimals: 0, trimZeros: true }, step: 1 },
    knot: { precision: { decimals: 1, trimZeros: true }, step: 0.5 },
  },
})
export type VehicleSpeed = Speed

/**
 * A tyre's pressure, as its gauge shows it.
 * @example
 * new TyrePressure(2.9, 'bar', { preferences }).toString() // '42 psi' in the US
 */
export const TyrePressure = /* @__PURE__ */ definePurpose(Pressure, 'tyrePressure', {
  units: ['bar', 'kilopascal', 'psi'],
  systemUnits: { metric: 'bar', us: 'psi', uk: 'psi' },
  precision: 'everyday',
  byUnit: {
    bar: { precision: { decimals: 2, trimZeros: true }, step: 0.1 },
    kilopascal: { precision: { decimals: 0, trimZeros: true }, step: 10 },
    psi: { precision: { decimals: 0, trimZeros: true }, step: 1 },
  },
})
export type TyrePressure = Pressure

/**
 * Fuel that is bought or carried. Britain sells it in litres.
 * @example
 * new FuelVolume(45, 'litre', { preferences }).toString() // '11.9 gal' in the US
 */
export const FuelVolume = /* @__PURE__ */ definePurpose(Volume, 'fuelVolume', {
  units: ['litre', 'gallonUS', 'gallonUK'],
  systemUnits: { metric: 'litre', us: 'gallonUS', uk: 'litre' },
  precision: 'everyday',
  byUnit: {
    litre: { precision: { decimals: 2, trimZeros: true }, step: 1 },
    gallonUS: { precision: { decimals: 1, trimZeros: true }, step: 0.1 },
    gallonUK: { precision: { decimals: 1, trimZeros: true }, step: 0.1 },
  },
})
export type FuelVolume = Volume
