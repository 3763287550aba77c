import type { Table, Unit } from '../units/table.js'
import type { Trap } from '../units/types.js'
import { lexiconFor } from './lexicon.js'
import { localeFor, type Locale } from './locale.js'
import { symbolOf } from './names.js'
import { keyOf } from './spelling.js'

/** Whose pint, cup or spoon a word means in a region, likeliest first. */
const variantsIn = (region: string): string[] => {
  if (region === 'US') return ['US']
  if (region === 'AU') return ['AU', 'Metric', 'UK']
  return ['GB', 'IE', 'CA', 'NZ'].includes(region) ? ['Metric', 'UK'] : ['Metric', 'US']
}

const differOnlyInCase = (units: readonly Unit[]): boolean => {
  const symbols = units.map(symbolOf)
  return new Set(symbols.map((symbol) => symbol.toLowerCase())).size < new Set(symbols).size
}

/** Settles a shared word by each list of likely units in turn, then by the locale's country. */
export const pickUnit = (
  meanings: readonly Unit[],
  locale: Locale,
  ...likely: (readonly Unit[])[]
): Unit | undefined => {
  // A guess between mW and MW would be a billion times out.
  if (differOnlyInCase(meanings)) return
  for (const units of likely) {
    const narrowed = meanings.filter((unit) => units.includes(unit))
    if (narrowed.length > 0) meanings = narrowed
  }
  if (meanings.length < 2) return meanings[0]
  return variantsIn(locale.region)
    .map((variant) => meanings.find((unit) => unit.definition.variant === variant))
    .find(Boolean)
}

function addedUnitFor(table: Table, spelling: string): Unit | undefined {
  const meanings = lexiconFor(table, localeFor())(spelling) ?? []
  const added = meanings.filter(({ id }) => table.definition.addedUnits!.includes(id))
  return added.length === 1 && !differOnlyInCase(meanings) ? added[0] : undefined
}

/** The unit that a spelling means where it was typed. `likely` units come first: the field's, then those on offer. */
export const meaningOf = (
  table: Table,
  spelling: string,
  locale: Locale,
  fieldUnit?: Unit,
  ...likely: (readonly Unit[])[]
): Unit | undefined => {
  const formal = pickUnit(lexiconFor(table, locale)(spelling) ?? [], locale, ...likely)
  const trap = trapFor(table, spelling, locale, fieldUnit)
  const added = table.definition.addedUnits && addedUnitFor(table, spelling)
  if (added && (trap || !formal || !lexiconFor(table, localeFor())(spelling)?.includes(formal))) return added
  if (!trap) return formal
  const everyday = table.byName.get(trap.means)
  const onOffer = likely.flat().find((unit) => unit === formal || unit === everyday)
  return onOffer ?? (trap.otherwise && { formal, everyday }[trap.otherwise])
}

export const trapFor = (table: Table, spelling: string, locale: Locale, fieldUnit?: Unit): Trap | undefined =>
  table.definition.traps?.find(
    (trap) =>
      trap.spelling.test(keyOf(spelling)) &&
      trap.where?.test(`${locale.languageCode}-${locale.region} ${fieldUnit?.id ?? ''}`) !== false,
  )
