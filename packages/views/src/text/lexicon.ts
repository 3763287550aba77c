import { memoise } from '../units/memoise.js'
import type { Table, Unit } from '../units/table.js'
import type { Locale } from './locale.js'
import { countryWordsOf, intlNamer, nameOf, pluralOf, symbolOf } from './names.js'
import { anyCase, keyOf } from './spelling.js'

/** The units that a spelling can mean: none, one, or several for `pickUnit` to settle. */
export type Lexicon = (spelling: string) => readonly Unit[] | undefined

type Index = Map<string, Unit[]>

/** These counts reach every plural form that a language has. */
const PLURAL_SAMPLES = [0, 1, 1.5, 2, 3, 6, 11, 100, 1e6]
/** Examples: `kms`, `lbs`, but not `ms` */
const PLURAL_SYMBOL = /^\w\w+s$/i

const enter = (index: Index, spelling: string, unit: Unit): void => {
  const key = keyOf(spelling)
  for (const entry of [key, anyCase(key)]) index.set(entry, [...new Set(index.get(entry)).add(unit)])
}

const indexEnglish = (table: Table): Index => {
  const index: Index = new Map()
  for (const unit of table.units) {
    const { mark = [], aliases = [] } = unit.definition
    for (const spelling of [unit.id, symbolOf(unit), nameOf(unit), pluralOf(unit), ...aliases].concat(mark)) {
      enter(index, spelling, unit)
      for (const country of countryWordsOf(unit)) {
        enter(index, `${country} ${spelling}`, unit)
        enter(index, `${spelling} ${country}`, unit)
      }
    }
  }
  return index
}

/** A locale's own names outrank English names and aliases, but never a symbol. */
const indexLocalNames = (table: Table, locale: Locale, english: Index): Index => {
  const index: Index = new Map()
  for (const unit of table.units) {
    const names = (['short', 'long'] as const).flatMap((width) =>
      PLURAL_SAMPLES.map(intlNamer(unit, locale, width)),
    )
    for (const name of new Set(names)) {
      const key = anyCase(keyOf(name))
      const isTaken = english
        .get(key)
        ?.some((other) => other === unit || anyCase(keyOf(symbolOf(other))) === key)
      if (name && !isTaken) enter(index, name, unit)
    }
  }
  return index
}

const createLexicon = (table: Table, locale: Locale): Lexicon => {
  if (locale.lexicon) return locale.lexicon(table)
  const english = indexEnglish(table)
  let local: Index | undefined
  // Asking `Intl` for every unit's names is slow, and a symbol needs none of them.
  const findLocal = (key: string): Unit[] | undefined => {
    if (locale.languageCode === 'en' || english.get(key)?.some((unit) => keyOf(symbolOf(unit)) === key))
      return
    local ??= indexLocalNames(table, locale, english)
    return local.get(key) ?? local.get(anyCase(key))
  }
  const find = (key: string): Unit[] | undefined =>
    findLocal(key) ?? english.get(key) ?? english.get(anyCase(key))
  return (spelling) => {
    const key = keyOf(spelling)
    return find(key) ?? (PLURAL_SYMBOL.test(key) ? find(key.slice(0, -1)) : undefined)
  }
}

export const lexiconFor = /* @__PURE__ */ memoise(createLexicon)
