import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { FOOT, HOUR, INCH, MILE, MINUTE, NAUTICAL_MILE, SPEED_OF_LIGHT } from './constants.js'

/**
 * Speed.
 * @example
 * new Speed(2, 'metrePerSecond').knot
 */
export const Speed = /* @__PURE__ */ defineQuantity({
  id: 'speed',
  dimension: { length: 1, time: -1 },
  everyday: ['metrePerSecond', 'kilometrePerHour', 'footPerSecond', 'milePerHour', 'knot'],
  units: {
    metrePerSecond: { symbol: 'm/s', system: 'metric', aliases: ['m/sec'], counterparts: ['footPerSecond'], inBritain: 'metrePerSecond' },
    kilometrePerHour: { symbol: 'km/h', factor: 1e3, per: HOUR, system: 'metric', aliases: ['kph', 'kmh', 'kmph', 'km/hr'], series: 'travel', counterparts: ['milePerHour'] },
    kilometrePerSecond: { symbol: 'km/s', factor: 1e3, system: 'metric' },
    metrePerMinute: { symbol: 'm/min', per: MINUTE, system: 'metric', counterparts: ['footPerMinute'], series: 'feed', inBritain: 'metrePerMinute' },
    centimetrePerSecond: { symbol: 'cm/s', factor: 0.01, system: 'metric', counterparts: ['inchPerSecond'], series: 'feed', inBritain: 'centimetrePerSecond' },
    millimetrePerSecond: { symbol: 'mm/s', factor: 1e-3, system: 'metric', counterparts: ['inchPerSecond'], series: 'feed', inBritain: 'millimetrePerSecond' },
    millimetrePerMinute: { symbol: 'mm/min', factor: 1e-3, per: MINUTE, system: 'metric', counterparts: ['inchPerMinute'], series: 'feed', inBritain: 'millimetrePerMinute' },
    centimetrePerHour: { symbol: 'cm/h', factor: 0.01, per: HOUR, system: 'metric', counterparts: ['inchPerHour'], series: 'rain', inBritain: 'centimetrePerHour' },
    millimetrePerHour: { symbol: 'mm/h', factor: 1e-3, per: HOUR, system: 'metric', aliases: ['mm/hr'], counterparts: ['inchPerHour'], series: 'rain', inBritain: 'millimetrePerHour' },
    milePerHour: { symbol: 'mph', factor: MILE, per: HOUR, system: 'imperial', aliases: ['mi/h', 'mi/hr'], series: 'travel' },
    footPerSecond: { symbol: 'ft/s', factor: FOOT, system: 'imperial', aliases: ['fps', 'ft/sec'], counterparts: ['metrePerSecond'] },
    footPerMinute: { symbol: 'ft/min', factor: FOOT, per: MINUTE, system: 'imperial', aliases: ['fpm', 'sfm'], counterparts: ['metrePerMinute'], series: 'feed' },
    inchPerSecond: { symbol: 'in/s', factor: INCH, system: 'imperial', aliases: ['ips'], counterparts: ['millimetrePerSecond'], series: 'feed' },
    inchPerMinute: { symbol: 'in/min', factor: INCH, per: MINUTE, system: 'imperial', aliases: ['ipm'], counterparts: ['millimetrePerMinute'], series: 'feed' },
    inchPerHour: { symbol: 'in/h', factor: INCH, per: HOUR, system: 'imperial', aliases: ['in/hr'], counterparts: ['millimetrePerHour'], series: 'rain', inBritain: 'millimetrePerHour' },
    knot: { symbol: 'kn', factor: NAUTICAL_MILE, per: HOUR, aliases: ['kt'] },
    speedOfLight: { symbol: 'c', factor: SPEED_OF_LIGHT, plural: 'times the speed of light', series: 'light' },
  },
})
export type Speed = View<UnitOf<typeof Speed>>
