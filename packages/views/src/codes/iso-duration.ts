import { readIsoDuration } from '../kinds/iso-duration.js'
import { Time } from '../kinds/time.js'
import { tableOf } from '../units/kind.js'
import { mistake } from '../units/mistake.js'
import type { Quantity } from '../units/types.js'
import type { UnitOf } from '../view/types.js'
import { codecOf, type Codec } from './codec.js'

const PATTERNS: Readonly<Record<string, string>> = {
  year: 'P#Y',
  month: 'P#M',
  week: 'P#W',
  day: 'P#D',
  hour: 'PT#H',
  minute: 'PT#M',
  second: 'PT#S',
}
/** The units that ISO 8601 lacks, and those that they are multiples of. Any other is a part of a second. */
const LARGER: Readonly<Record<string, UnitOf<typeof Time>>> = {
  fortnight: 'week',
  decade: 'year',
  century: 'year',
}

/** The format has no exponents. */
const inFull = (value: number): string =>
  value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 17 })

/**
 * A codec between `Time` and ISO 8601 durations. A year is 365.25 days, and a month a twelfth of that.
 * @example
 * isoDuration.read('PT2H15M') // { value: 135, unit: 'minute' }
 */
export const isoDuration: Codec<UnitOf<typeof Time>, string> = /* @__PURE__ */ codecOf(
  (text: string) =>
    text === ''
      ? null
      : ((readIsoDuration(tableOf(Time), text) ?? mistake('an ISO 8601 duration', text)) as Quantity<
          UnitOf<typeof Time>
        >),
  (quantity) => {
    const { id } = tableOf(Time).unit(quantity.unit)
    const unit = id in PATTERNS ? id : (LARGER[id] ?? 'second')
    const value = Time.convert(quantity.value, id as never, unit as never)
    return (value < 0 ? '-' : '') + PATTERNS[unit]!.replace('#', inFull(Math.abs(value)))
  },
)
