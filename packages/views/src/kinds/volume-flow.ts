import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { BARREL, CUBIC_FOOT, DAY, GALLON_UK, GALLON_US, HOUR, LITRE, MINUTE } from './constants.js'

/**
 * Volume flow.
 * @example
 * new VolumeFlow(2, 'litrePerMinute').cubicFootPerMinute
 */
export const VolumeFlow = /* @__PURE__ */ defineQuantity({
  id: 'volumeFlow',
  dimension: { length: 3, time: -1 },
  isMetricInBritain: true,
  everyday: ['litrePerMinute', 'litrePerSecond', 'cubicMetrePerHour', 'cubicMetrePerSecond', 'gallonPerMinuteUS', 'gallonPerMinuteUK', 'cubicFootPerMinute'],
  units: {
    litrePerMinute: { symbol: 'L/min', factor: LITRE, per: MINUTE, system: 'metric', aliases: ['lpm'] },
    litrePerSecond: { symbol: 'L/s', factor: LITRE, system: 'metric', aliases: ['lps', 'L/sec'], counterparts: ['gallonPerMinuteUS', 'gallonPerMinuteUK'] },
    litrePerHour: { symbol: 'L/h', factor: LITRE, per: HOUR, system: 'metric', aliases: ['lph', 'L/hr'], counterparts: ['gallonPerHourUS', 'gallonPerHourUK'], series: 'hourly' },
    millilitrePerMinute: { symbol: 'mL/min', factor: [1e-3, LITRE], per: MINUTE, system: 'metric', aliases: ['cc/min'], series: 'dose' },
    millilitrePerHour: { symbol: 'mL/h', factor: [1e-3, LITRE], per: HOUR, system: 'metric', aliases: ['mL/hr', 'cc/h', 'cc/hr'], series: 'dose' },
    millilitrePerSecond: { symbol: 'mL/s', factor: [1e-3, LITRE], system: 'metric', aliases: ['cc/s', 'cm³/s'], series: 'dose' },
    cubicMillimetrePerSecond: { symbol: 'mm³/s', factor: 1e-9, system: 'metric' },
    cubicMetrePerSecond: { symbol: 'm³/s', system: 'metric', aliases: ['cumec'], counterparts: ['cubicFootPerSecond'] },
    cubicMetrePerMinute: { symbol: 'm³/min', per: MINUTE, system: 'metric', counterparts: ['cubicFootPerMinute'], series: 'compressor' },
    cubicMetrePerHour: { symbol: 'm³/h', per: HOUR, system: 'metric', aliases: ['m³/hr', 'cmh'], series: 'plant', counterparts: ['cubicFootPerMinute'] },
    gallonPerMinuteUS: { symbol: 'gpm', factor: GALLON_US, per: MINUTE, system: 'us', variant: 'US', aliases: ['gal/min'] },
    gallonPerMinuteUK: { symbol: 'gpm', factor: GALLON_UK, per: MINUTE, system: 'uk', variant: 'UK', aliases: ['gal/min'], counterparts: ['litrePerMinute'] },
    gallonPerHourUS: { symbol: 'gph', factor: GALLON_US, per: HOUR, system: 'us', variant: 'US', aliases: ['gal/h', 'gal/hr'], counterparts: ['litrePerHour', 'gallonPerHourUK'], series: 'hourly' },
    gallonPerHourUK: { symbol: 'gph', factor: GALLON_UK, per: HOUR, system: 'uk', variant: 'UK', aliases: ['gal/h', 'gal/hr'], counterparts: ['litrePerHour', 'gallonPerHourUS'], series: 'hourly' },
    cubicFootPerSecond: { symbol: 'ft³/s', factor: CUBIC_FOOT, system: 'imperial', aliases: ['cfs', 'cusec'], series: 'air', counterparts: ['cubicMetrePerSecond'] },
    cubicFootPerMinute: { symbol: 'cfm', factor: CUBIC_FOOT, per: MINUTE, system: 'imperial', aliases: ['ft³/min'], series: 'air' },
    barrelPerDay: { symbol: 'bbl/d', factor: BARREL, per: DAY, aliases: ['bpd', 'bbl/day'] },
    barrelPerMinute: { symbol: 'bbl/min', factor: BARREL, per: MINUTE },
    cubicMetrePerDay: { symbol: 'm³/d', per: DAY, system: 'metric', aliases: ['m³/day'], series: 'works', counterparts: ['millionGallonPerDayUS'], inBritain: 'cubicMetrePerDay' },
    cubicFootPerHour: { symbol: 'ft³/h', factor: CUBIC_FOOT, per: HOUR, system: 'imperial', aliases: ['ft³/hr', 'cfh'], series: 'gas', counterparts: ['cubicMetrePerHour'] },
    millionGallonPerDayUS: {
      symbol: 'MGD',
      factor: [1e6, GALLON_US],
      per: DAY,
      system: 'us',
      name: 'million gallons per day',
      plural: 'million gallons per day',
      series: 'works',
      counterparts: ['cubicMetrePerDay'],
    },
  },
})
export type VolumeFlow = View<UnitOf<typeof VolumeFlow>>
