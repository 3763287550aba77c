import { layersOf } from '../../languages/define-language.js'
import { anyOf } from '../../languages/reword.js'
import type { RecipeWords, Words } from '../../languages/types.js'
import type { Locale } from '../../text/locale.js'
import { cached } from '../../units/memoise.js'
import { PACKAGES, PIECES, withPlurals } from '../scaling/nouns.js'

type AllWords = RecipeWords & Pick<Words, 'and' | 'andAHalf' | 'half'>

/** English needs no pack, and is read in every language. Its cookware and its "juice of" have a grammar of their own. */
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

/** A word starts and ends between letters only in a script that has no spaces. */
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

/** A pattern that is made from a locale's words. It ignores case, and `y` makes it match only at a place. */
export function inWords(build: (words: Sources) => string, flags = ''): (locale: Locale) => RegExp {
  const patterns = new WeakMap<Locale, RegExp>()
  return (locale) =>
    cached(patterns, locale, () => new RegExp(build(cached(sources, locale, sourcesFor)), `iu${flags}`))
}
