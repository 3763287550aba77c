import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { DAY, HOUR, MINUTE, POUND } from './constants.js'

/**
 * Mass flow.
 * @example
 * new MassFlow(2, 'kilogramPerSecond').poundPerHour
 */
export const MassFlow = /* @__PURE__ */ defineQuantity({
  id: 'massFlow',
  dimension: { mass: 1, time: -1 },
  isMetricInBritain: true,
  everyday: ['gramPerSecond', 'kilogramPerSecond', 'kilogramPerHour', 'tonnePerHour', 'poundPerSecond', 'poundPerHour'],
  units: {
    kilogramPerSecond: { symbol: 'kg/s', system: 'metric' },
    kilogramPerMinute: { symbol: 'kg/min', per: MINUTE, system: 'metric', counterparts: ['poundPerMinute'], series: 'minute' },
    kilogramPerHour: { symbol: 'kg/h', per: HOUR, system: 'metric', aliases: ['kg/hr'], series: 'hourly' },
    gramPerSecond: { symbol: 'g/s', factor: 1e-3, system: 'metric' },
    gramPerMinute: { symbol: 'g/min', factor: 1e-3, per: MINUTE, system: 'metric', series: 'minute' },
    tonnePerHour: { symbol: 't/h', factor: 1e3, per: HOUR, system: 'metric', aliases: ['tph', 't/hr'], series: 'hourly', counterparts: ['poundPerHour'] },
    tonnePerDay: { symbol: 't/d', factor: 1e3, per: DAY, system: 'metric', aliases: ['tpd'], series: 'daily' },
    poundPerSecond: { symbol: 'lb/s', factor: POUND, system: 'imperial', aliases: ['lbs/s', 'lb/sec'], counterparts: ['kilogramPerSecond'] },
    poundPerMinute: { symbol: 'lb/min', factor: POUND, per: MINUTE, system: 'imperial', aliases: ['lbs/min'], counterparts: ['kilogramPerMinute'], series: 'minute' },
    poundPerHour: { symbol: 'lb/h', factor: POUND, per: HOUR, system: 'imperial', aliases: ['lb/hr', 'lbs/hr', 'pph'], series: 'hourly' },
    // Doses are in these units everywhere.
    gramPerHour: { symbol: 'g/h', factor: 1e-3, per: HOUR, aliases: ['g/hr'], series: 'dose per hour' },
    // As `gramPerDay`, Intl would write it g/T in German, which is a gram per tesla.
    gramPer24Hours: { symbol: 'g/d', name: 'gram per day', factor: 1e-3, per: DAY, aliases: ['g/day'], series: 'dose per day' },
    milligramPerMinute: { symbol: 'mg/min', factor: 1e-6, per: MINUTE, series: 'dose per minute' },
    milligramPerHour: { symbol: 'mg/h', factor: 1e-6, per: HOUR, aliases: ['mg/hr'], series: 'dose per hour' },
    milligramPerDay: { symbol: 'mg/d', factor: 1e-6, per: DAY, aliases: ['mg/day'], series: 'dose per day' },
    microgramPerMinute: { symbol: 'µg/min', factor: 1e-9, per: MINUTE, aliases: ['mcg/min'], series: 'dose per minute' },
    microgramPerHour: { symbol: 'µg/h', factor: 1e-9, per: HOUR, aliases: ['µg/hr', 'mcg/h', 'mcg/hr'], series: 'dose per hour' },
    microgramPerDay: { symbol: 'µg/d', factor: 1e-9, per: DAY, aliases: ['µg/day', 'mcg/d', 'mcg/day'], series: 'dose per day' },
  },
})
export type MassFlow = View<UnitOf<typeof MassFlow>>
