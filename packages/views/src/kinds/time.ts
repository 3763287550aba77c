import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { readDuration, writeDuration } from './clock.js'
import { DAY, HOUR, MINUTE, YEAR } from './constants.js'
import { clockTime } from './shorthands.js'

/**
 * A duration. A year is the Julian 365.25 days, and a month a twelfth of it.
 * @example
 * new Time(2, 'second').day
 */
export const Time = /* @__PURE__ */ defineQuantity({
  id: 'time',
  dimension: { time: 1 },
  shorthand: clockTime,
  readWords: readDuration,
  writeClock: writeDuration,
  everyday: ['millisecond', 'second', 'minute', 'hour', 'day'],
  ambiguousSpellings: [
    { spellings: ['m', 'M'], means: 'month', fields: ['year', 'month'], otherwise: 'everyday' },
    { spellings: ['м'], means: 'month', fields: ['year', 'month'] },
    // In French, `m` is short for `mois` (month).
    { spellings: ['m', 'M'], means: 'month', fields: ['day', 'week'], locales: ['fr'] },
    { spellings: ['s', 'S'], means: 'hour', fields: 'any', locales: ['tr'] },
    { spellings: ['d', 'D'], means: 'minute', fields: 'any', locales: ['tr'] },
  ],
  units: {
    second: { symbol: 's', mark: '″', aliases: ['sec'], denominators: [10, 100, 1000] },
    millisecond: { symbol: 'ms', factor: 1e-3, aliases: ['msec'] },
    microsecond: { symbol: 'µs', factor: 1e-6 },
    nanosecond: { symbol: 'ns', factor: 1e-9 },
    minute: { symbol: 'min', factor: MINUTE, mark: '′', minor: 'second', aliases: ['m', 'mn'] },
    hour: { symbol: 'h', factor: HOUR, minor: 'minute', aliases: ['hr'], denominators: [3, 6, 10, 60] },
    day: { symbol: 'd', factor: DAY },
    week: { symbol: 'wk', factor: [7, DAY], aliases: ['w'], series: 'calendar' },
    fortnight: { symbol: 'fortnight', factor: [14, DAY], series: 'calendar' },
    month: { symbol: 'mo', factor: YEAR, per: 12, series: 'calendar' },
    year: { symbol: 'yr', factor: YEAR, aliases: ['y'], series: 'calendar' },
    decade: { symbol: 'decade', factor: [10, YEAR], series: 'calendar' },
    century: { symbol: 'century', factor: [100, YEAR], plural: 'centuries', series: 'calendar' },
  },
})
export type Time = View<UnitOf<typeof Time>>
