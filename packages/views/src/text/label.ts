import { cached, memoise } from '../units/memoise.js'
import { american, type UnitTable, type Unit } from '../units/table.js'
import type { Locale } from './locale.js'
import { countryWordsOf, intlNamer, nameOf, pluralOf, symbolOf } from './names.js'
import { unitForSpelling } from './choose-unit.js'

/** A count for a label that stands without a number. It takes the ordinary plural in most languages. */
export const ANY_COUNT = 6

/** Signs that are written against their number. */
const TIGHT_SIGN = /^[°′″'"]?$/

/** Returns the label to write after an amount. The label always parses back to the same unit. */
type Labeller = (count: number, long?: boolean) => string

const createLabeller = (table: UnitTable, unit: Unit, locale: Locale): Labeller => {
  const ifParsesBack = (label: string): string | undefined =>
    unitForSpelling(table, label, locale) === unit ? label : undefined
  const [country] = countryWordsOf(unit)
  const spell = (label: string): string | undefined => {
    const spelt = locale.region === 'US' ? american(label) : label
    return ifParsesBack(spelt) ?? (country && `${country} ${spelt}`)
  }
  // Outside English, parsing a name back loads all the kind's names from `Intl`, which is slow. So names are checked
  // only on demand. Symbols rarely need `Intl`.
  const english = (name: string): string => spell(name) ?? name
  const symbol = spell(symbolOf(unit)) ?? english(nameOf(unit))

  if (locale.languageCode === 'en') {
    const one = english(nameOf(unit))
    const many = english(pluralOf(unit))
    const hasNoSymbol = symbol === one
    return (count, long) => (long || hasNoSymbol ? (count === 1 ? one : many) : symbol)
  }
  const plurals = new Intl.PluralRules(locale.tags)
  /** Caches the name for each plural form, so each is parsed back only once. */
  const namesIn = (width: 'short' | 'long', fallback: (count: number) => string): Labeller => {
    const byForm = new Map<string, string>()
    let name: ((count: number) => string) | undefined
    return (count) =>
      cached(
        byForm,
        plurals.select(count),
        () => ifParsesBack((name ??= intlNamer(unit, locale, width))(count)) ?? fallback(count),
      )
  }
  // Where a name includes its number, as the Arabic dual does, fall back to the ordinary plural.
  const usual = ifParsesBack(intlNamer(unit, locale, 'short')(ANY_COUNT))
  const short = usual ? namesIn('short', () => usual) : () => symbol
  const long = namesIn('long', short)
  return (count, isLong) => (isLong ? long : short)(count)
}

const labellersFor = /* @__PURE__ */ memoise<UnitTable, Locale, Labeller[]>(() => [])

export const labelOf = (
  table: UnitTable,
  unit: Unit,
  locale: Locale,
  count: number,
  long?: boolean,
): string =>
  locale.write?.(table, unit, '', count, long) ??
  (labellersFor(table, locale)[unit.ordinal] ??= createLabeller(table, unit, locale))(count, long)

const spokenNamesFor = /* @__PURE__ */ memoise<UnitTable, Locale, string[]>(() => [])

/** A unit's name for a screen reader. It is never parsed, so the slow check that it parses back is skipped. */
export function spokenNameOf(table: UnitTable, unit: Unit, locale: Locale): string {
  const asksIntl = locale.languageCode !== 'en' && !locale.write && !unit.definition.variant
  return (spokenNamesFor(table, locale)[unit.ordinal] ??=
    (asksIntl && intlNamer(unit, locale, 'long')(ANY_COUNT)) || labelOf(table, unit, locale, ANY_COUNT, true))
}

export function withLabel(number: string, label: string, locale: Locale): string {
  if (label === '%') return number + locale.percentSpace() + label
  return TIGHT_SIGN.test(label) ? number + label : `${number} ${label}`
}
