import { HOUR, MILE, MINUTE, YARD } from './constants.js'
import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { readPace, writePace } from './pace-clock.js'

const ONE_SECOND = { per: MINUTE }

/**
 * Time per distance, read and shown as `5:30`, or the same as a speed.
 * @example
 * new Pace('5:30 /km').minutePerMile
 */
export const Pace = /* @__PURE__ */ defineQuantity({
  id: 'pace',
  dimension: { length: -1, time: 1 },
  minimum: 0,
  readWords: readPace,
  writeClock: writePace,
  everyday: ['minutePerKilometre', 'minutePerMile', 'kilometrePerHour', 'milePerHour'],
  units: {
    minutePerKilometre: { symbol: 'min/km', factor: MINUTE, per: 1e3, system: 'metric', step: ONE_SECOND, aliases: ['/km', '/k', 'min/k', 'mins/km'], counterparts: ['minutePerMile'] },
    minutePerMile: { symbol: 'min/mi', factor: MINUTE, per: MILE, system: 'imperial', step: ONE_SECOND, aliases: ['/mi', '/mile', 'min/mile', 'mins/mile'], counterparts: ['minutePerKilometre'] },
    minutePer100Metre: { symbol: 'min/100 m', factor: MINUTE, per: 100, system: 'metric', step: ONE_SECOND, name: 'minute per 100 metres', counterparts: ['minutePer100Yard'] },
    minutePer100Yard: {
      symbol: 'min/100 yd',
      factor: MINUTE,
      per: [100, YARD],
      system: 'imperial',
      step: ONE_SECOND,
      name: 'minute per 100 yards',
      aliases: ['min/100 y'],
      counterparts: ['minutePer100Metre'],
    },
    minutePer500Metre: { symbol: 'min/500 m', factor: MINUTE, per: 500, step: ONE_SECOND, name: 'minute per 500 metres', aliases: ['min/500'] },
    secondPerKilometre: { symbol: 's/km', per: 1e3, system: 'metric', aliases: ['sec/km'], counterparts: ['secondPerMile'] },
    secondPerMile: { symbol: 's/mi', per: MILE, system: 'imperial', aliases: ['sec/mi', 'sec/mile'], counterparts: ['secondPerKilometre'] },
    kilometrePerHour: { symbol: 'km/h', factor: HOUR, per: 1e3, system: 'metric', reciprocal: true, aliases: ['kph', 'kmh'], counterparts: ['milePerHour'] },
    milePerHour: { symbol: 'mph', factor: HOUR, per: MILE, system: 'imperial', reciprocal: true, aliases: ['mi/h'], counterparts: ['kilometrePerHour'] },
    metrePerSecond: { symbol: 'm/s', reciprocal: true },
  },
})
export type Pace = View<UnitOf<typeof Pace>>
