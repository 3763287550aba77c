import { memoise } from '../units/memoise.js'
import { american, type Table, type Unit } from '../units/table.js'
import { lexiconFor, pickUnit } from './lexicon.js'
import type { Locale } from './locale.js'
import { intlNamer, nameOf, pluralOf, symbolOf } from './names.js'

/** What to write after an amount. It always reads back as the same unit. */
type Labeller = (count: number, long?: boolean) => string

function createLabeller(table: Table, unit: Unit, locale: Locale): Labeller {
  const { variant } = unit.definition
  const readsBack = (label: string): boolean =>
    pickUnit(lexiconFor(table, locale)(label) ?? [], locale) === unit
  const spell = (label: string): string =>
    (variant && !readsBack(label) ? variant.replace('M', 'm') + ' ' : '') +
    (locale.region === 'US' ? american(label) : label)
  const [symbol, one, many] = [symbolOf(unit), nameOf(unit), pluralOf(unit)].map(spell) as [
    string,
    string,
    string,
  ]

  if (locale.english) return (count, long) => (long || symbol === one ? (count === 1 ? one : many) : symbol)

  const localName = intlNamer(unit, locale, 'long')
  const orElse = (name: string, fallback: string): string => (name && readsBack(name) ? name : fallback)
  const localSymbol = orElse(intlNamer(unit, locale, 'short')(6), symbol)
  return (count, long) => (long ? orElse(localName(count), localSymbol) : localSymbol)
}

const labellersFor = /* @__PURE__ */ memoise<Table, Locale, Labeller[]>(() => [])

export const labelOf = (table: Table, unit: Unit, locale: Locale, count: number, long?: boolean): string =>
  (labellersFor(table, locale)[unit.index] ??= createLabeller(table, unit, locale))(count, long)
