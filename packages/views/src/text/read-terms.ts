import { inBase } from '../units/convert.js'
import { add, divide, toNumber } from '../units/ratio.js'
import { isLinear, sizeIn, smallest, type Table, type Unit } from '../units/table.js'
import type { Setting } from './choose-unit.js'
import { refuse, type Refusal } from './errors.js'
import { lexiconFor } from './lexicon.js'
import { readNumber } from './read-number.js'
import { readUnit } from './read-unit.js'

/** A number with its unit: one part of `5 ft 11 in`. */
export interface Term {
  readonly value: number
  readonly unit: Unit
}

/** Example: `1/2` */
const STARTS_WITH_FRACTION = /^\d+ ?\//

/** The unit of a last number that has none, where custom implies it: `5'11`, `1m80`. */
const customaryUnit = (table: Table, previous: Unit, written: string, value: number): Unit | undefined => {
  if (!previous.definition.minor) return
  const minor = table.unit(previous.definition.minor)
  const size = sizeIn(previous, minor)
  // 1m8 may mean 1.8 m, so a decimal part needs all its digits. 1h 1/2 may mean an hour and a half.
  const isDecimalPart = size % 100 === 0
  const isClear = isDecimalPart
    ? /^\d*/.exec(written)![0].length === Math.log10(size)
    : !STARTS_WITH_FRACTION.test(written)
  return isClear && value < size ? minor : undefined
}

/** The unit of a number that stands alone. Zero is the same in all of a mixed unit's parts. */
const unitOfBareNumber = (value: number, { table, locale, fieldUnits }: Setting): Unit | undefined => {
  const isPlainZero = value === 0 && table.units.every(isLinear)
  if (fieldUnits.length === 1 || isPlainZero) return smallest(fieldUnits) ?? table.units[0]
  // A pure number's symbol is empty.
  return fieldUnits.length === 0 ? lexiconFor(table, locale)('')[0]?.unit : undefined
}

/** `1 lb 454 g` and `1 kg 1000 g` say one thing twice, and must not be added up unless a plus says so. */
const isNextPart = ({ value, unit: large }: Term, next: Term, isAdded: boolean): boolean => {
  // A metric spoon is in every kitchen.
  const systems = [large, next.unit].map(
    ({ definition }) => definition.variant !== 'Metric' && definition.system,
  )
  const mixesSystems = systems.includes('metric') && systems.some((system) => system && system !== 'metric')
  const size = sizeIn(large, next.unit)
  return (
    isLinear(large) &&
    isLinear(next.unit) &&
    size > 1 &&
    (isAdded || (!mixesSystems && (!value || value * size !== next.value)))
  )
}

/** Reads each number and its unit, from `start` to the end. */
export const readTerms = (
  text: string,
  start: number,
  setting: Setting,
): { ok: true; terms: Term[] } | Refusal => {
  const terms: Term[] = []
  do {
    const number = readNumber(text, start, setting.locale, setting.table.definition.denominators)
    if (!number.ok) return number
    const { value } = number
    const previous = terms.at(-1)?.unit
    const named = text.slice(number.end).trim() ? readUnit(text, start, number.end, setting) : undefined
    if (named && !named.ok) return named

    const end = named?.end ?? text.length
    const unit =
      named?.unit ??
      (previous
        ? // Custom implies no unit after a plus: `3 m + 20`.
          !text.includes('+', 1) && customaryUnit(setting.table, previous, text.slice(start), value)
        : unitOfBareNumber(value, setting))
    if (!unit) return refuse('missing-unit', start, number.end)
    if (previous && !isNextPart(terms.at(-1)!, { value, unit }, /\+ *$/.test(text.slice(0, start))))
      return refuse('several', 0, end)
    terms.push({ value, unit })
    start = end
  } while (start < text.length)
  return { ok: true, terms }
}

/** Their exact sum, in the unit of the last. */
export const sumOf = (terms: readonly Term[]): Term => {
  const last = terms.at(-1)!
  if (terms.length === 1) return last
  const total = terms.map(({ value, unit }) => inBase(unit, value)).reduce(add)
  return { value: toNumber(divide(total, last.unit.scale)), unit: last.unit }
}
