import { clockDigits } from './clock.js'
import { refuse, type Refusal } from '../text/errors.js'
import { precisionFor, type FormatOptions } from '../text/format.js'
import { ANY_COUNT, labelOf, withLabel } from '../text/label.js'
import { localeOf } from '../text/language.js'
import { normalise } from '../text/normalise.js'
import type { Amount } from '../text/reading.js'
import type { ParseOptions } from '../text/parse.js'
import type { Rounded } from '../text/precision.js'
import type { ParseContext } from '../text/choose-unit.js'
import { readAmount } from '../text/read-amount.js'
import { amountIn } from '../units/convert.js'
import { round } from '../units/decimal.js'
import { add, divide, toNumber, toRatio } from '../units/ratio.js'
import { createTable, type UnitTable, type Unit } from '../units/table.js'
import type { Quantity } from '../units/types.js'

/** Minutes, seconds and what follows. Examples: `5:30 /km`, `1:45.3`, `5'30"`, `5m30s`, `5 min 30 s per mile` */
const CLOCK =
  /^ *(?:(\d+):(?=[0-5]\d:))?(\d*)(?::| ?' ?| ?(?:m|mins?|minutes?) ?)([0-5]\d)(?:[.,](\d+))?(?!\d)(?: ?(?:"|''|s(?:ec(?:ond)?s?)?(?![a-z])))?(.*)$/i
/** Two decimals that could be seconds, as a keypad with no colon makes people write them. Example: `5.30` */
const LIKE_A_CLOCK = /^ *(\d+)[.,]((?!00)[0-5]\d)(?![\d|])/
/**
 * A trailing "min" with no distance. In a field, the distance comes from the field's unit. Example: the ` min` of
 * `5:30 min`
 */
const ONLY_MINUTES = /(?<=\d) ?min(?:ute)?s?\.? *$/i
/** Examples: the ` /` of `5:30 /km`, the ` per ` of `5:30 per km` */
const LEADING_PER = /^ *(\/|per )/i
/** The most decimals of a second that are shown for a typed pace. */
const TYPED_PLACES = 3

const MINUTES_AND_SECONDS = /* @__PURE__ */ createTable({
  id: 'clock',
  units: { second: {}, minute: { factor: 60 } },
})

const isInMinutes = (unit: Unit): boolean => unit.id.startsWith('minutePer')

/** `clock` is what `CLOCK` matched, and `length` that of the text. */
function readClock(clock: RegExpExecArray, length: number, context: ParseContext): Amount | Refusal {
  const [, hours = 0, minutes = '', seconds, decimals = 0, rest = ''] = clock
  // Parse the unit with 1 in place of the clock. `min` is inserted, or `1 /100 m` would be a fraction.
  const read = readAmount(`1 ${rest.replace(LEADING_PER, 'min/')}`, context)
  if (!read.ok) return { ...read, start: 0, end: length }
  const { value: standIn, unit } = read.quantity!
  if (standIn !== 1 || !isInMinutes(context.table.unit(unit))) return refuse('several', 0, length)

  const whole = Number(hours) * 60 + Number(minutes)
  if (!Number.isSafeInteger(whole)) return refuse('out-of-range', 0, length)
  const value = toNumber(add(toRatio(whole), divide(toRatio(`${seconds}.${decimals}`), toRatio(60))))
  return { ...read, quantity: { value, unit } }
}

export function readPace(given: string, context: ParseContext, options: ParseOptions): Amount | Refusal {
  const { clock: showsClocks = true } = options
  const [fieldUnit] = context.fieldUnits
  const typed = fieldUnit && isInMinutes(fieldUnit) ? given.replace(ONLY_MINUTES, '') : given
  const { text } = normalise(typed, context.locale.decimal)
  const clock = CLOCK.exec(text)
  if (clock) return readClock(clock, typed.length, context)

  const read = readAmount(typed, context)
  const isMinutes = read.ok && read.quantity && isInMinutes(context.table.unit(read.quantity.unit))
  const doubtful = showsClocks && isMinutes && LIKE_A_CLOCK.exec(text)
  return doubtful
    ? { ...refuse('several', 0, typed.length, [`${doubtful[1]}:${doubtful[2]}?`]), isFinal: true }
    : read
}

/**
 * Rounds a pace to the precision's decimals of a second. Without those, a typed pace keeps its decimals and any other
 * is rounded to whole seconds.
 */
function roundSeconds(minutes: number, isAsTyped: boolean, unit: string, options: FormatOptions): Rounded {
  // A double cannot hold a third of a minute exactly, so round away the error.
  const seconds = Number((minutes * 60).toPrecision(14))
  const precision = precisionFor(unit, options)
  const { decimals } = (precision ?? {}) as { decimals?: number }
  const keepsDigits = isAsTyped && precision !== 'everyday' && round(seconds, TYPED_PLACES) === seconds
  const places = decimals ?? (keepsDigits ? TYPED_PLACES : 0)
  return { value: round(seconds, places, options.rounding), places, isPadded: decimals !== undefined }
}

export function writePace(table: UnitTable, quantity: Quantity, options: FormatOptions): string | undefined {
  const { clock = true, unit: name = quantity.unit, unitDisplay } = options
  const [unit, secondPart] = table.parts(name)
  const minutes = clock && !secondPart && isInMinutes(unit) ? amountIn(table, quantity, unit) : null
  if (minutes === null || !isFinite(minutes * 60)) return
  const rounded = roundSeconds(minutes, table.unit(quantity.unit) === unit, name, options)
  const digits = clockDigits(rounded, MINUTES_AND_SECONDS.parts('minute+second'), options)
  if (unitDisplay === 'none') return digits
  const locale = localeOf(options)
  return withLabel(digits, labelOf(table, unit, locale, ANY_COUNT, unitDisplay === 'long'), locale)
}
