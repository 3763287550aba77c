import { withLabel } from '../text/label.js'
import type { Locale } from '../text/locale.js'
import { countryWordsOf, nameOf, symbolOf } from '../text/names.js'
import { normalise } from '../text/normalise.js'
import { unitForSpelling } from '../text/choose-unit.js'
import { cached } from '../units/memoise.js'
import type { UnitTable, Unit } from '../units/table.js'
import { entriesToRead, entryFor } from './lookup.js'
import { formIndexer, inEveryForm, inForm, withoutNumber } from './patterns.js'
import type { LanguageData } from './types.js'

type Layers = readonly Pick<LanguageData, 'names' | 'spellings'>[]

/**
 * A percent pattern. The space comes from the locale, because it differs among the regions that share a pack. Example:
 * `{0} %`
 */
const PERCENT_AFTER = /^\{0\}\s?%$/

/** Formats with a pack's unit names. A name that would not parse back to its unit is skipped for the next best. */
export function createWriter(
  locale: () => Locale,
  plain: Locale,
  layers: Layers,
): NonNullable<Locale['write']> {
  const formOf = formIndexer(plain)
  const chosen = new WeakMap<Unit, Map<string, string>>()

  function choosePattern(table: UnitTable, unit: Unit, form: number, isLong?: boolean): string {
    const names = layers.map((layer) => entryFor(layer.names, table, unit)).findLast(Boolean)
    const [long, short] = (names ?? []).map((patterns) => patterns && inForm(patterns, form))
    const symbol = withLabel('{0}', symbolOf(unit), plain)
    const withCountry = countryWordsOf(unit).map((country) => `{0} ${country} ${symbolOf(unit)}`)
    const last = `{0} ${nameOf(unit)}`
    const candidates = [
      isLong ? long : undefined,
      PERCENT_AFTER.test(short ?? '') ? symbol : short,
      symbol,
      long,
      ...withCountry,
    ]
    return (
      candidates.find(
        (pattern) => pattern && unitForSpelling(table, withoutNumber(pattern), locale()) === unit,
      ) ?? last
    )
  }

  return (table, unit, number, count, isLong) => {
    const form = formOf(count)
    const pattern = cached(
      cached(chosen, unit, () => new Map<string, string>()),
      `${form} ${isLong}`,
      () => choosePattern(table, unit, form, isLong),
    )
    return number ? pattern.replace('{0}', number) : withoutNumber(pattern)
  }
}

/** A number, and what follows it. Example: ` 5 度` */
const NUMBER_FIRST = /^ *([-+]?\d[\d.,/ ]*(?:e[-+]?\d+)?)(.*)$/

/** Moves unit words from before the number to after it, where the parser expects them. */
export function createReorder(layers: Layers): NonNullable<Locale['reorder']> {
  const leadsByKind = new WeakMap<UnitTable, string[]>()
  function leadsOf(table: UnitTable): string[] {
    const units = layers.flatMap((layer) =>
      table.units.flatMap((unit) => entriesToRead(layer.names, table, unit)),
    )
    const patterns = units.flat().flatMap(inEveryForm)
    const typed = layers.flatMap((layer) =>
      table.units.flatMap((unit) => entriesToRead(layer.spellings, table, unit).flat()),
    )
    const leads = [...patterns, ...typed.filter((spelling) => spelling.includes('{0}'))].map((pattern) =>
      normalise(pattern.split('{0}')[0]!).text.trim(),
    )
    return [...new Set(leads)].filter(Boolean)
  }

  return (table, text) => {
    const typed = text.trimStart()
    for (const lead of cached(leadsByKind, table, leadsOf)) {
      const [, number, rest] = (typed.startsWith(lead) && NUMBER_FIRST.exec(typed.slice(lead.length))) || []
      // The brackets keep a lead such as `100km당` apart from the number.
      if (number) return `${number} (${lead} ${rest})`
    }
    return text
  }
}
