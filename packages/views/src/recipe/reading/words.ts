import { layersOf } from '../../languages/define-language.js'
import { anyOf } from '../../languages/reword.js'
import type { RecipeWords, Words } from '../../languages/types.js'
import type { Locale } from '../../text/locale.js'
import { cached } from '../../units/memoise.js'
import { PACKAGES, PIECES, withPlurals } from '../scaling/nouns.js'

type AllWords = RecipeWords & Pick<Words, 'and' | 'andAHalf' | 'half'>

/** The English words, which apply in every locale. English cookware and "juice of" have separate patterns. */
const english = ({ languageCode }: Locale): Required<AllWords> => ({
  and: ['and', '&'],
  andAHalf: ['and a half', '& a half'],
  half: [],
  or: ['or'],
  plus: ['plus', '+'],
  // In Italian, `per` is "for".
  each: ['each', 'apiece', 'count', ...(languageCode === 'it' ? [] : ['per'])],
  of: ['of'],
  partOf: [],
  one: [],
  notOne: [],
  numbers: [],
  packages: withPlurals(PACKAGES),
  pieces: withPlurals(PIECES),
  cookware: [],
})

/** A letter of a script that separates words with spaces. Only such letters need a word boundary. */
const SPACED_LETTER = String.raw`(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Hang}])[\p{L}\p{M}])`

/** For each list, the source of a pattern that matches any one of its words, whole. */
export type Sources = Readonly<Record<keyof AllWords, string>>

function sourcesFor(locale: Locale): Sources {
  const layers: AllWords[] = [
    english(locale),
    ...layersOf(locale).map((layer) => ({ ...layer.words, ...layer.recipeWords })),
  ]
  const names = Object.keys(layers[0]!) as (keyof AllWords)[]
  const whole = (words: readonly string[]): string =>
    `(?<!${SPACED_LETTER})${anyOf(words)}(?!${SPACED_LETTER})`
  return Object.fromEntries(
    names.map((name) => [name, whole(layers.flatMap((layer) => layer[name] ?? []))]),
  ) as Sources
}

const sources = /* @__PURE__ */ new WeakMap<Locale, Sources>()

/** Returns a function that builds and caches a case-insensitive pattern from a locale's words. */
export function localePattern(build: (words: Sources) => string, flags = ''): (locale: Locale) => RegExp {
  const patterns = new WeakMap<Locale, RegExp>()
  return (locale) =>
    cached(patterns, locale, () => new RegExp(build(cached(sources, locale, sourcesFor)), `iu${flags}`))
}
