import { readIsoDuration } from '../kinds/iso-duration.js'
import { Time } from '../kinds/time.js'
import { tableOf } from '../units/kind.js'
import { throwExpected } from '../units/throw-expected.js'
import type { Quantity } from '../units/types.js'
import type { UnitOf } from '../view/types.js'
import type { Codec } from './codec.js'

const PATTERNS: Readonly<Record<string, string>> = {
  year: 'P#Y',
  month: 'P#M',
  week: 'P#W',
  day: 'P#D',
  hour: 'PT#H',
  minute: 'PT#M',
  second: 'PT#S',
}
/** Maps large units that ISO 8601 lacks to units that it has. Any other missing unit is written in seconds. */
const LARGER: Readonly<Record<string, UnitOf<typeof Time>>> = {
  fortnight: 'week',
  decade: 'year',
  century: 'year',
}

/** `Temporal.Duration` accepts no fractions of these units, and up to nine decimals of the others. */
const DATE_UNITS = ['year', 'month', 'week', 'day']
/** The limits of `Temporal.Duration`: one for years, months and weeks, and one for all other units in seconds. */
const MOST_IN_CALENDAR = 2 ** 32
const MOST_SECONDS = 2 ** 53

type TimeUnit = UnitOf<typeof Time>

/** Prints a number without an exponent, which ISO 8601 does not allow. */
const inFull = (value: number): string =>
  value.toLocaleString('en-US', { useGrouping: false, maximumFractionDigits: 9 })

function write(quantity: Quantity): string {
  const id = tableOf(Time).unit(quantity.unit).id as TimeUnit
  const sizeIn = (unit: string): number => Math.abs(Time.convert(quantity.value, id, unit as TimeUnit))
  const fits = (unit: string): boolean =>
    DATE_UNITS.includes(unit) ? Number.isInteger(sizeIn(unit)) : Number(inFull(sizeIn(unit))) === sizeIn(unit)
  const units = Object.keys(PATTERNS)
  const unit =
    units.slice(units.indexOf(id in PATTERNS ? id : (LARGER[id] ?? 'second'))).find(fits) ?? 'second'
  const isInCalendar = units.indexOf(unit) < units.indexOf('day')
  if (isInCalendar ? sizeIn(unit) >= MOST_IN_CALENDAR : sizeIn('second') >= MOST_SECONDS)
    throwExpected('a duration within the range of Temporal.Duration', quantity)
  const digits = inFull(sizeIn(unit))
  return (quantity.value < 0 && digits !== '0' ? '-' : '') + PATTERNS[unit]!.replace('#', digits)
}

/**
 * A codec between `Time` and ISO 8601 durations. A year is 365.25 days, and a month is a twelfth of that. It writes
 * only what `Temporal.Duration.from` reads, so a day and a half is `PT36H`.
 * @example
 * isoDuration.read('PT2H15M') // { value: 135, unit: 'minute' }
 */
export const isoDuration: Codec<TimeUnit, string> = {
  read: (text) =>
    text === '' || text === null || text === undefined
      ? null
      : ((readIsoDuration(tableOf(Time), text) ??
          throwExpected('an ISO 8601 duration', text)) as Quantity<TimeUnit>),
  write: ((quantity: Quantity | null) => (quantity === null ? null : write(quantity))) as Codec<
    TimeUnit,
    string
  >['write'],
}
