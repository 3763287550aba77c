import { memoise } from '../units/memoise.js'
import { american, type Table, type Unit } from '../units/table.js'
import type { Locale } from './locale.js'
import { countryWordsOf, intlNamer, nameOf, pluralOf, symbolOf } from './names.js'
import { meaningOf } from './choose-unit.js'

/** A count for a label that stands without a number. It takes the ordinary plural in most languages. */
export const ANY_COUNT = 6

/** Signs that are written against their number. */
const TIGHT_SIGN = /^[°′″%]?$/

/** What to write after an amount. It always reads back as the same unit. */
type Labeller = (count: number, long?: boolean) => string

const createLabeller = (table: Table, unit: Unit, locale: Locale): Labeller => {
  const ifReadBack = (label: string): string | undefined =>
    meaningOf(table, label, locale) === unit ? label : undefined
  const [country] = countryWordsOf(unit)
  const spell = (label: string): string | undefined => {
    const spelt = locale.region === 'US' ? american(label) : label
    return ifReadBack(spelt) ?? (country && `${country} ${spelt}`)
  }
  // Outside English, reading a name back asks `Intl` for all of the kind's, which is slow. A symbol seldom needs it.
  const english = (name: string): string => spell(name) ?? name
  const symbol = spell(symbolOf(unit)) ?? english(nameOf(unit))

  if (locale.languageCode === 'en') {
    const one = english(nameOf(unit))
    const many = english(pluralOf(unit))
    const hasNoSymbol = symbol === one
    return (count, long) => (long || hasNoSymbol ? (count === 1 ? one : many) : symbol)
  }
  let localName: ((count: number) => string) | undefined
  const localSymbol = ifReadBack(intlNamer(unit, locale, 'short')(ANY_COUNT)) ?? symbol
  return (count, long) =>
    long ? (ifReadBack((localName ??= intlNamer(unit, locale, 'long'))(count)) ?? localSymbol) : localSymbol
}

const labellersFor = /* @__PURE__ */ memoise<Table, Locale, Labeller[]>(() => [])

export const labelOf = (table: Table, unit: Unit, locale: Locale, count: number, long?: boolean): string =>
  locale.write?.(table, unit, '', count, long) ??
  (labellersFor(table, locale)[unit.ordinal] ??= createLabeller(table, unit, locale))(count, long)

export const withLabel = (number: string, label: string): string =>
  TIGHT_SIGN.test(label) ? number + label : `${number} ${label}`
