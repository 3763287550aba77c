import type { LanguageData } from './types.js'

/** A pattern for any of some words, the longest first. With none, it matches nothing. */
export const anyOf = (words: readonly string[] = []): string =>
  `(?:${
    words
      .toSorted((a, b) => b.length - a.length)
      .map((word) => word.replace(/[.()*+?^$|[\]\\]/g, '\\$&'))
      .join('|') || '(?!)'
  })`

type Layer = Pick<LanguageData, 'words' | 'recipeWords' | 'notations'>

/** A word boundary. Only Latin, Cyrillic and Greek letters continue a word, as other scripts may have no spaces. */
const WORD_END = String.raw`(?![\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}])`
const WORD_START = String.raw`(?<![\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}])`

/** Rewrites a language's "minus", "half", "and" and the like in figures, or in the English that the grammar knows. */
export function createReword(layers: readonly Layer[]): (text: string) => string {
  const [minus, belowZero, and, andAHalf, half, thousand, tenThousand, about] = (
    ['minus', 'belowZero', 'and', 'andAHalf', 'half', 'thousand', 'tenThousand', 'about'] as const
  ).map((name) => anyOf(layers.flatMap(({ words }) => words?.[name] ?? [])))
  const or = anyOf(layers.flatMap(({ recipeWords }) => recipeWords?.or ?? []))
  const rules = [
    [String.raw`(?<=^|\( ?)${about}${WORD_END}\.? ?| ?${WORD_START}${about}\.?$`, ''],
    [String.raw`^(\D{0,4}?)${minus} ?(?=\d)`, '$1-'],
    [String.raw`^(\d.*?) ?${belowZero}$`, '-$1'],
    [String.raw`^(-?[\d.,]+) ?${tenThousand}(?!\d)`, '$1e4 '],
    [String.raw`(?<=\d) ?${thousand}${WORD_END}\.? ?(?=\p{L})`, ' thousand '],
    [String.raw`^(-?\d+) ?(\D{0,30}?) ?${andAHalf} ?(\D*)$`, '$1 1/2 $2$3'],
    [String.raw`^${half} ?(?=\D+$)`, '1/2 '],
    [String.raw`(?<=[\p{L}\p{M}.]) ${and}[ -]?(?=\d)`, ' and '],
    [String.raw`(?<=(?:^|\D)\d{1,3}) ?${and} ?(?=\d\/\d)`, ' '],
    [String.raw`(?<=[\p{L}\p{M}.]) ${or} (?=\d)`, ' or '],
  ].map(([pattern, plain]) => [new RegExp(pattern!, 'giu'), plain!] as const)
  const notations = layers.flatMap((layer) => layer.notations ?? [])
  return (text) =>
    [...rules, ...notations].reduce(
      (reworded, [pattern, plain]) => reworded.replace(pattern, plain as string),
      text,
    )
}
