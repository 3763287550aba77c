import { lexiconFor, type Lexicon } from '../text/lexicon.js'
import { localeFor, type Locale } from '../text/locale.js'
import { nameOf } from '../text/names.js'
import { caselessKey, keyOf } from '../text/spelling.js'
import { addSpelling, addUnderKey, lookUp, type Candidate, type Index } from '../text/spelling-index.js'
import type { UnitTable, Unit } from '../units/table.js'
import { entriesToRead } from './lookup.js'
import { inEveryForm, withoutNumber } from './patterns.js'
import type { LanguageData } from './types.js'

type Layers = readonly Pick<LanguageData, 'names' | 'spellings' | 'twins' | 'words'>[]

/**
 * The marks to ignore when matching: Latin, Greek and Cyrillic accents, and Arabic vowel marks and hamzas. In other
 * scripts, marks distinguish words.
 */
const ACCENTS = /[\u0300-\u036f\u064b-\u0655]/g
/** How CLDR's languages say that a cup or a gallon is the US one. */
const SAYS_AMERICAN = /ameri?[ck]|amery|\bam\.|амер|ам\.|米|美|ΗΠΑ|\bUS\b|\bAS\b/i
const COMPOUND = /[ /]/
const ASCII = /^[ -~]*$/

/** Adds the other national variants of a unit. CLDR lists `Esslöffel` as the US tablespoon, but it can mean any. */
function withNamesakes(table: UnitTable, unit: Unit, spelling: string): readonly Unit[] {
  const isShared =
    unit.definition.variant === 'US' ? !SAYS_AMERICAN.test(spelling) : /spoonMetric$/.test(unit.id)
  return isShared ? table.units.filter((other) => nameOf(other) === nameOf(unit)) : [unit]
}

/**
 * Entries for the words for "degrees". Alone, the word means the field's scale. A letter or name after it sets the
 * scale.
 */
function degreeEntries(
  table: UnitTable,
  { region }: Locale,
  degrees: readonly string[],
): [string, Candidate][] {
  return table.units
    .filter(({ definition }) => definition.aliases?.includes('°'))
    .flatMap((unit) => {
      const isFahrenheit = unit.definition.system === 'us'
      const scales = isFahrenheit ? ['F', 'Fahrenheit'] : ['C', 'С', 'Celsius', 'Celcius']
      const candidate = { unit, source: 'pack', isUsual: isFahrenheit === (region === 'US') } as const
      return degrees.flatMap((word) =>
        ['', ...scales].map((scale): [string, Candidate] => [`${word} ${scale}`, candidate]),
      )
    })
}

/** Adds a pack's words to the English ones. If the pack has no names for the kind, `Intl`'s names also apply. */
export function packLexicon(table: UnitTable, plain: Locale, layers: Layers): Lexicon {
  const hasNames = layers.some((layer) => layer.names?.[table.kindId])
  const withoutPack = lexiconFor(table, hasNames ? localeFor() : plain)
  const twins: Record<string, string> = Object.assign({}, ...layers.map((layer) => layer.twins))
  const withoutAccents = (spelling: string): string =>
    caselessKey(
      caselessKey(
        keyOf([...spelling.toLowerCase()].map((letter) => twins[letter] ?? letter).join(''))
          .normalize('NFD')
          .replace(ACCENTS, ''),
      ),
    )

  const index: Index = new Map()
  function add(spelling: string, candidate: Candidate): void {
    addSpelling(index, spelling, candidate)
    addUnderKey(index, withoutAccents(spelling), { ...candidate, derivedBy: 'accents' })
  }
  for (const { names, spellings, words } of layers) {
    for (const unit of table.units) {
      for (const [long, short, ...others] of entriesToRead(names, table, unit))
        for (const patterns of [long, short, ...others])
          for (const name of inEveryForm(patterns).map(withoutNumber)) {
            // An abbreviation in the language's own script clashes with no symbol, and is what people type.
            const source =
              patterns === short && patterns !== long && ASCII.test(withoutAccents(name))
                ? 'abbreviation'
                : 'local name'
            for (const each of withNamesakes(table, unit, name)) add(name, { unit: each, source })
          }
      for (const spelling of entriesToRead(spellings, table, unit).flat().map(withoutNumber)) {
        // A `стакан` is a metric cup wherever it is typed, but an `EL` is the field's tablespoon.
        for (const each of withNamesakes(table, unit, spelling)) add(spelling, { unit: each, source: 'pack' })
      }
    }
    for (const [spelling, candidate] of degreeEntries(table, plain, words?.degrees ?? []))
      add(spelling, candidate)
  }

  return (spelling) => {
    const exact = lookUp(index, keyOf(spelling))
    const others = withoutPack(spelling)
    // Ignore accents only as a last resort, so that `secs` does not match the Portuguese `sécs`.
    const own = exact.length > 0 || others.length > 0 ? exact : (index.get(withoutAccents(spelling)) ?? [])
    const found = [...own, ...others.filter(({ isPlural }) => !isPlural || own.length === 0)]
    // `Intl` names some compound units differently. Text that was formatted without the pack must still parse.
    return found.length > 0 || !COMPOUND.test(spelling) ? found : lexiconFor(table, plain)(spelling)
  }
}
