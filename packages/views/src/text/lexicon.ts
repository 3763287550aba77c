import { memoise } from '../units/memoise.js'
import { american, type Table, type Unit } from '../units/table.js'
import type { Locale } from './locale.js'
import { intlNamer, nameOf, pluralOf, symbolOf } from './names.js'
import { normalise } from './normalise.js'

/** The units that a spelling can mean: none, one, or several for `pickUnit` to settle. */
export type Lexicon = (spelling: string) => readonly Unit[] | undefined

type Index = Map<string, Unit[]>

/** One key for all the ways to write the same thing: `sq. ft`, `ft^2` and `ft²` are `ft2`. */
const keyOf = (spelling: string): string =>
  american(normalise(spelling)[0].normalize('NFKC'))
    .replace("''", '"')
    .replace(/μ/g, 'u')
    .replace(/deg(rees?)?/i, '°')
    .replace(/ per /gi, '/')
    .replace(
      /\b(?:(sq)(?:uare)?|cu(?:bic)?(?!p))[ .]*([a-z]+)/i,
      (_, square, word) => word + (square ? 2 : 3),
    )
    .replace(/[ .·⋅*^()]|-(?=\D)/g, '')

/** Marks keys that ignore case. No other key has a space. */
const anyCase = (key: string): string => ' ' + key.toLowerCase()

function enter(index: Index, spelling: string, unit: Unit): void {
  const key = keyOf(spelling)
  for (const entry of [key, anyCase(key)]) index.set(entry, [...new Set(index.get(entry)).add(unit)])
}

function indexSpellings(table: Table): Index {
  const index: Index = new Map()
  for (const unit of table.units) {
    const { mark = [], aliases = [], variant } = unit.definition
    const countries = variant === 'UK' ? [variant, 'imp', 'imperial'] : variant ? [variant] : []
    for (const spelling of [unit.id, symbolOf(unit), nameOf(unit), pluralOf(unit), ...aliases].concat(mark)) {
      enter(index, spelling, unit)
      for (const country of countries) {
        enter(index, `${country} ${spelling}`, unit)
        enter(index, `${spelling} ${country}`, unit)
      }
    }
  }
  return index
}

/** A locale's own names outrank English names and aliases, but never a symbol. */
function indexLocalNames(table: Table, locale: Locale, spellings: Index): Index {
  const index: Index = new Map()
  for (const unit of table.units) {
    // These counts reach every plural form that a language has.
    const names = (['short', 'long'] as const).flatMap((width) =>
      [0, 1, 1.5, 2, 3, 6, 11, 100, 1e6].map(intlNamer(unit, locale, width)),
    )
    for (const name of new Set(names)) {
      const key = anyCase(keyOf(name))
      const taken = spellings
        .get(key)
        ?.some((other) => other === unit || anyCase(keyOf(symbolOf(other))) === key)
      if (name && !taken) enter(index, name, unit)
    }
  }
  return index
}

function createLexicon(table: Table, locale: Locale): Lexicon {
  const spellings = indexSpellings(table)
  const local = locale.english ? undefined : indexLocalNames(table, locale, spellings)
  const find = (key: string): Unit[] | undefined =>
    local?.get(key) ?? local?.get(anyCase(key)) ?? spellings.get(key) ?? spellings.get(anyCase(key))
  return (spelling) => {
    const known = !local && spellings.get(spelling)
    if (known) return known
    const key = keyOf(spelling)
    return find(key) ?? (/^\w\w+s$/i.test(key) ? find(key.slice(0, -1)) : undefined)
  }
}

export const lexiconFor = /* @__PURE__ */ memoise(createLexicon)

const variantsIn = (region: string): string[] =>
  region === 'US'
    ? ['US']
    : /GB|IE|CA|AU|NZ/.test(region)
      ? [region === 'AU' ? 'AU' : '', 'Metric', 'UK']
      : ['Metric', 'US']

/** Settles a shared word by each list of likely units in turn, then by the locale's country. */
export function pickUnit(
  meanings: readonly Unit[],
  locale: Locale,
  ...likely: (readonly Unit[])[]
): Unit | undefined {
  if (meanings.length < 2) return meanings[0]
  // Symbols that differ only in case (mW, MW) are never guessed.
  if (
    new Set(meanings.map((unit) => symbolOf(unit).toLowerCase())).size < new Set(meanings.map(symbolOf)).size
  )
    return
  for (const units of likely) {
    const narrowed = meanings.filter((unit) => units.includes(unit))
    if (narrowed[0]) meanings = narrowed
  }
  return meanings[1]
    ? variantsIn(locale.region).flatMap((variant) =>
        meanings.filter((unit) => unit.definition.variant === variant),
      )[0]
    : meanings[0]
}
