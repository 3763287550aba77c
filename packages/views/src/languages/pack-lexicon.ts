import { lexiconFor, type Lexicon } from '../text/lexicon.js'
import { localeFor, type Locale } from '../text/locale.js'
import { nameOf, symbolOf } from '../text/names.js'
import { anyCase, keyOf } from '../text/spelling.js'
import type { Table, Unit } from '../units/table.js'
import { entriesToRead } from './lookup.js'
import { inEveryForm, withoutNumber } from './patterns.js'
import type { LanguageData } from './types.js'

type Layers = readonly Pick<LanguageData, 'names' | 'spellings' | 'twins'>[]

/** Latin, Greek and Cyrillic accents, and Arabic vowel marks and hamzas. Those of other scripts make other words. */
const ACCENTS = /[\u0300-\u036f\u064b-\u0655]/g

/** `Esslöffel` is whichever tablespoon the field or the region has, though CLDR lists it under the US one. */
const withNamesakes = (table: Table, unit: Unit): readonly Unit[] =>
  unit.definition.variant === 'US' ? table.units.filter((other) => nameOf(other) === nameOf(unit)) : [unit]

/** Marks a key that keeps its dots: Spanish `s.` is a century, and `s` a second. */
const asTyped = (spelling: string): string => `=${spelling}`

/** Reads a pack's words, and what they leave, in English. With no names for a kind, a pack leaves those of `Intl`. */
export function packLexicon(table: Table, plain: Locale, layers: Layers): Lexicon {
  const hasNames = layers.some((layer) => layer.names?.[table.definition.id])
  const fallback = lexiconFor(table, hasNames ? localeFor() : plain)
  const twins: Record<string, string> = Object.assign({}, ...layers.map((layer) => layer.twins))
  const looseKey = (spelling: string): string =>
    anyCase(
      keyOf([...spelling.toLowerCase()].map((letter) => twins[letter] ?? letter).join(''))
        .normalize('NFD')
        .replace(ACCENTS, ''),
    )

  const written = new Map<string, readonly Unit[]>()
  const named = new Map<string, readonly Unit[]>()
  function enter(index: typeof named, spelling: string, units: readonly Unit[]): void {
    for (const key of [asTyped(spelling), keyOf(spelling), looseKey(spelling)])
      index.set(key, [...new Set([...(index.get(key) ?? []), ...units])])
  }
  for (const { names, spellings } of layers) {
    for (const unit of table.units) {
      for (const pattern of entriesToRead(names, table, unit).flat().flatMap(inEveryForm))
        enter(named, withoutNumber(pattern), withNamesakes(table, unit))
      for (const spelling of entriesToRead(spellings, table, unit).flat()) enter(written, spelling, [unit])
    }
  }

  return (spelling) => {
    const key = keyOf(spelling)
    const withSymbol = table.units.filter((unit) => keyOf(symbolOf(unit)) === key)
    const withName = named.get(asTyped(spelling))
    // A name that is also another unit's symbol has both meanings, and neither is guessed.
    const clashing = withSymbol.filter((unit) => !withName || symbolOf(unit) === spelling)
    const exact = withSymbol.length > 0 ? [...new Set([...clashing, ...(withName ?? [])])] : named.get(key)
    const own = written.get(key)
    // The field may hold a namesake, as a field of US tablespoons does for `EL`.
    if (own) return own.every((unit) => unit.definition.variant && exact?.includes(unit)) ? exact : own
    return exact ?? written.get(looseKey(spelling)) ?? named.get(looseKey(spelling)) ?? fallback(spelling)
  }
}
