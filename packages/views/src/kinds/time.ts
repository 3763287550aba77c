import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { writeDuration } from './clock.js'
import { DAY, HOUR, MINUTE, YEAR } from './constants.js'
import { clockTime } from './shorthands.js'
import { inFieldIn, inFieldOf } from './traps.js'

/**
 * A duration. A year is the Julian 365.25 days, and a month a twelfth of it.
 * @example
 * new Time(2, 'second').day
 */
export const Time = /* @__PURE__ */ defineQuantity({
  id: 'time',
  dimension: { time: 1 },
  shorthand: clockTime,
  writeClock: writeDuration,
  everyday: ['millisecond', 'second', 'minute', 'hour', 'day'],
  traps: [
    { spelling: /^m$/i, means: 'month', where: /* @__PURE__ */ inFieldOf('year', 'month'), otherwise: 'everyday' },
    { spelling: /^s$/i, means: 'hour', where: /* @__PURE__ */ inFieldIn('tr') },
    { spelling: /^d$/i, means: 'minute', where: /* @__PURE__ */ inFieldIn('tr') },
  ],
  units: {
    second: { symbol: 's', mark: '″', aliases: ['sec'] },
    millisecond: { symbol: 'ms', factor: 1e-3, aliases: ['msec'] },
    microsecond: { symbol: 'µs', factor: 1e-6 },
    nanosecond: { symbol: 'ns', factor: 1e-9 },
    minute: { symbol: 'min', factor: MINUTE, mark: '′', minor: 'second', aliases: ['m', 'mn'] },
    hour: { symbol: 'h', factor: HOUR, minor: 'minute', aliases: ['hr'] },
    day: { symbol: 'd', factor: DAY },
    week: { symbol: 'wk', factor: [7, DAY], aliases: ['w'] },
    fortnight: { symbol: 'fortnight', factor: [14, DAY] },
    month: { symbol: 'mo', factor: YEAR, per: 12 },
    year: { symbol: 'yr', factor: YEAR, aliases: ['y'] },
    decade: { symbol: 'decade', factor: [10, YEAR] },
    century: { symbol: 'century', factor: [100, YEAR], plural: 'centuries' },
  },
})
export type Time = View<UnitOf<typeof Time>>
