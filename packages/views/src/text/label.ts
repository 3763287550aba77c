import { memoise } from '../units/memoise.js'
import { american, type Table, type Unit } from '../units/table.js'
import { lexiconFor } from './lexicon.js'
import type { Locale } from './locale.js'
import { countryWordsOf, intlNamer, nameOf, pluralOf, symbolOf } from './names.js'
import { pickUnit } from './pick-unit.js'

/** What to write after an amount. It always reads back as the same unit. */
type Labeller = (count: number, long?: boolean) => string

/** A count for a label that stands without a number. It takes the ordinary plural in most languages. */
export const ANY_COUNT = 6

function createLabeller(table: Table, unit: Unit, locale: Locale): Labeller {
  const readsBack = (label: string): boolean =>
    pickUnit(lexiconFor(table, locale)(label) ?? [], locale) === unit
  function spell(label: string): string {
    const [country] = countryWordsOf(unit)
    const spelt = locale.region === 'US' ? american(label) : label
    return country && !readsBack(label) ? `${country} ${spelt}` : spelt
  }
  const symbol = spell(symbolOf(unit))
  const one = spell(nameOf(unit))
  const many = spell(pluralOf(unit))

  if (locale.isEnglish) {
    const hasNoSymbol = symbol === one
    return (count, long) => (long || hasNoSymbol ? (count === 1 ? one : many) : symbol)
  }

  const localName = intlNamer(unit, locale, 'long')
  const orElse = (name: string, fallback: string): string => (name && readsBack(name) ? name : fallback)
  const localSymbol = orElse(intlNamer(unit, locale, 'short')(ANY_COUNT), symbol)
  return (count, long) => (long ? orElse(localName(count), localSymbol) : localSymbol)
}

const labellersFor = /* @__PURE__ */ memoise<Table, Locale, Labeller[]>(() => [])

export const labelOf = (table: Table, unit: Unit, locale: Locale, count: number, long?: boolean): string =>
  (labellersFor(table, locale)[unit.index] ??= createLabeller(table, unit, locale))(count, long)
