import { normalise } from '../text/normalise.js'
import type { Words } from './types.js'

/** A pattern for any of some words, the longest first. With none, it matches nothing. */
export const anyOf = (words: readonly string[] = []): string =>
  `(?:${
    words
      .toSorted((a, b) => b.length - a.length)
      .map((word) => word.replace(/[.()*+?^$|[\]\\]/g, '\\$&'))
      .join('|') || '(?!)'
  })`

/** Rewrites a language's "minus", "half" and "and" in figures. It is tried only on text that was refused. */
export function createReword(
  layers: readonly { readonly words?: Words }[],
  decimal: string,
): (text: string) => string {
  const [minus, belowZero, and, andAHalf, half, tenThousand] = (
    ['minus', 'belowZero', 'and', 'andAHalf', 'half', 'tenThousand'] as const
  ).map((name) => anyOf(layers.flatMap(({ words }) => words?.[name] ?? [])))
  const rules = [
    [String.raw`^(\D{0,4}?)${minus} ?(?=\d)`, '$1-'],
    [String.raw`^(\d.*?) ?${belowZero}$`, '-$1'],
    [String.raw`^(-?[\d.,]+) ?${tenThousand}(?!\d)`, '$1e4 '],
    [String.raw`^(-?\d+) ?(\D*?) ?${andAHalf} ?(\D*)$`, '$1 1/2 $2$3'],
    [String.raw`^${half} ?(?=\D+$)`, '1/2 '],
    [String.raw`(?<=[\p{L}\p{M}.]) ${and}[ -]?(?=\d)`, ' '],
  ].map(([pattern, plain]) => [new RegExp(pattern!, 'giu'), plain!] as const)
  return (text) =>
    rules.reduce(
      (reworded, [pattern, plain]) => reworded.replace(pattern, plain),
      normalise(text, decimal).text,
    )
}
