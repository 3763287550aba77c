import { HOUR, MILE } from './constants.js'
import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'

/**
 * An electric vehicle's energy per distance, or distance per energy.
 * @example
 * new EnergyEconomy(16, 'kilowattHourPer100Kilometre').milePerKilowattHour
 */
export const EnergyEconomy = /* @__PURE__ */ defineQuantity({
  id: 'energyEconomy',
  dimension: { mass: 1, length: 1, time: -2 },
  minimum: 0,
  everyday: ['kilowattHourPer100Kilometre', 'wattHourPerKilometre', 'milePerKilowattHour', 'wattHourPerMile'],
  units: {
    kilowattHourPer100Kilometre: { symbol: 'kWh/100 km', factor: HOUR, per: 100, system: 'metric', name: 'kilowatt hour per 100 kilometres', counterparts: ['milePerKilowattHour'] },
    wattHourPerKilometre: { symbol: 'Wh/km', factor: HOUR, per: 1e3, system: 'metric', counterparts: ['wattHourPerMile'] },
    kilowattHourPerKilometre: { symbol: 'kWh/km', factor: HOUR, system: 'metric', counterparts: ['kilowattHourPerMile'] },
    kilometrePerKilowattHour: { symbol: 'km/kWh', factor: HOUR, system: 'metric', reciprocal: true, counterparts: ['milePerKilowattHour'] },
    milePerKilowattHour: {
      symbol: 'mi/kWh',
      factor: [1e3, HOUR],
      per: MILE,
      system: 'imperial',
      reciprocal: true,
      aliases: ['miles/kWh', 'mile/kWh', 'mpkWh'],
      counterparts: ['kilowattHourPer100Kilometre'],
    },
    wattHourPerMile: { symbol: 'Wh/mi', factor: HOUR, per: MILE, system: 'imperial', aliases: ['Wh/mile'], counterparts: ['wattHourPerKilometre'] },
    kilowattHourPerMile: { symbol: 'kWh/mi', factor: 1e3, of: 'wattHourPerMile', system: 'imperial', aliases: ['kWh/mile'], counterparts: ['kilowattHourPerKilometre'] },
    kilowattHourPer100Mile: {
      symbol: 'kWh/100 mi',
      factor: 10,
      of: 'wattHourPerMile',
      system: 'imperial',
      name: 'kilowatt hour per 100 miles',
      aliases: ['kWh/100 miles'],
      counterparts: ['kilowattHourPer100Kilometre'],
    },
  },
})
export type EnergyEconomy = View<UnitOf<typeof EnergyEconomy>>
