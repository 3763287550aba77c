import { memoise } from '../units/memoise.js'
import type { UnitTable } from '../units/table.js'
import type { Locale } from './locale.js'
import { countryWordsOf, intlNamer, nameOf, pluralOf, symbolOf } from './names.js'
import { caselessKey, keyOf } from './spelling.js'
import { addSpelling, lookUp, type Candidate, type Index, type Source } from './spelling-index.js'

/** Returns every unit that a spelling may mean, and how it matched. `chooseUnit` decides among them. */
export type Lexicon = (spelling: string) => readonly Candidate[]

/** These counts reach every plural form that a language has. */
const PLURAL_SAMPLES = [0, 1, 1.5, 2, 3, 6, 11, 100, 1e6]
/** Examples: `kms`, `lbs`, but not `ms` */
const PLURAL_SYMBOL = /^\w\w+s$/i

function indexEnglish({ units, definition: { addedUnits } }: UnitTable): Index {
  const index: Index = new Map()
  for (const unit of units) {
    const { mark = [], aliases = [] } = unit.definition
    const symbol = symbolOf(unit)
    for (const spelling of [symbol, unit.id, nameOf(unit), pluralOf(unit), ...aliases].concat(mark)) {
      // If an application adds a "cup", it ranks equally with the national cups and does not override them.
      const national = index.get(keyOf(spelling))?.find((other) => other.unit.definition.variant)
      const source: Source = addedUnits?.includes(unit.id)
        ? (national?.source ?? 'application')
        : spelling === symbol
          ? 'symbol'
          : 'alias'
      const withCountries = countryWordsOf(unit).flatMap((country) => [
        `${country} ${spelling}`,
        `${spelling} ${country}`,
      ])
      for (const each of [spelling, ...withCountries]) addSpelling(index, each, { unit, source })
    }
  }
  return index
}

function indexIntlNames(table: UnitTable, locale: Locale, english: Index): Index {
  const index: Index = new Map()
  for (const unit of table.units)
    for (const width of ['short', 'long'] as const)
      for (const name of new Set(PLURAL_SAMPLES.map(intlNamer(unit, locale, width)))) {
        // The French `gallon` is the English word, which may be any country's.
        const isEnglish = english.get(caselessKey(keyOf(name)))?.some((other) => other.unit === unit)
        if (name && !isEnglish)
          addSpelling(index, name, { unit, source: width === 'long' ? 'local name' : 'abbreviation' })
      }
  return index
}

function createLexicon(table: UnitTable, locale: Locale): Lexicon {
  if (locale.lexicon) return locale.lexicon(table)
  const english = indexEnglish(table)
  let local: Index | undefined

  function find(key: string): Candidate[] {
    const found = lookUp(english, key)
    // Asking `Intl` for every unit's names is slow, and none of them could beat a symbol.
    const isSettled =
      locale.languageCode === 'en' || found.some(({ source, derivedBy }) => source === 'symbol' && !derivedBy)
    return isSettled ? found : [...found, ...lookUp((local ??= indexIntlNames(table, locale, english)), key)]
  }

  return (spelling) => {
    const key = keyOf(spelling)
    const found = find(key)
    if (found.length > 0 || !PLURAL_SYMBOL.test(key)) return found
    return find(key.slice(0, -1)).map((candidate) => ({ ...candidate, isPlural: true }))
  }
}

export const lexiconFor = /* @__PURE__ */ memoise(createLexicon)
