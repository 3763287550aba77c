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
  const orElse = (label: string, fallback: string): string =>
    meaningOf(table, label, locale) === unit ? label : fallback
  const [country] = countryWordsOf(unit)
  const spell = (label: string, fallback = label): string => {
    const spelt = locale.region === 'US' ? american(label) : label
    return orElse(spelt, country ? `${country} ${spelt}` : fallback)
  }
  const one = spell(nameOf(unit))
  const many = spell(pluralOf(unit))
  const symbol = spell(symbolOf(unit), one)

  if (locale.languageCode === 'en') {
    const hasNoSymbol = symbol === one
    return (count, long) => (long || hasNoSymbol ? (count === 1 ? one : many) : symbol)
  }
  let localName: ((count: number) => string) | undefined
  const localSymbol = orElse(intlNamer(unit, locale, 'short')(ANY_COUNT), symbol)
  return (count, long) =>
    long ? orElse((localName ??= intlNamer(unit, locale, 'long'))(count), localSymbol) : localSymbol
}

const labellersFor = /* @__PURE__ */ memoise<Table, Locale, Labeller[]>(() => [])

export const labelOf = (table: Table, unit: Unit, locale: Locale, count: number, long?: boolean): string =>
  locale.write?.(table, unit, '', count, long) ??
  (labellersFor(table, locale)[unit.ordinal] ??= createLabeller(table, unit, locale))(count, long)

export const withLabel = (number: string, label: string): string =>
  TIGHT_SIGN.test(label) ? number + label : `${number} ${label}`
