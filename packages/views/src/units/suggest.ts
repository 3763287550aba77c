import type { KindDefinition } from './types.js'

const MAX_SUGGESTIONS = 3
const MAX_LISTED = 6

/** How many letters must be added, removed or replaced to turn one word into the other. */
export function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index)
  for (let at = 0; at < from.length; at++) {
    const next = [at + 1]
    for (let index = 0; index < to.length; index++)
      next.push(
        Math.min(next[index]! + 1, row[index + 1]! + 1, row[index]! + (from[at] === to[index] ? 0 : 1)),
      )
    row = next
  }
  return row.at(-1)!
}

/** Folds case, spaces, plurals and American spellings. Example: `Square Feet` becomes `squarefoot` */
const simplify = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace(/feet/, 'foot')
    .replace(/(met|lit)er/, '$1re')
    .replace(/(?<=ch)es$|(?<=..)s$/, '')

/** The end of an error about an unknown unit id: the ids that were probably meant, or else some common ones. */
export function unitHint({ units, everyday = Object.keys(units) }: KindDefinition, name: string): string {
  const wanted = simplify(`${name}`.slice(0, 40))
  const spellings = Object.entries(units).map(([id, { symbol = id, variant = '' }]) => ({
    id,
    words: [id, symbol, id.replace(variant, '')].map(simplify),
  }))
  const within = (distance: number): string[] =>
    spellings
      .filter(({ words }) => words.some((word) => editDistance(word, wanted) <= distance))
      .map(({ id }) => id)
  // A short symbol is one letter away from too many others.
  const meant = within(0).length > 0 || wanted.length < 4 ? within(0) : within(1)
  const quoted = (ids: readonly string[], most: number): string[] => ids.slice(0, most).map((id) => `'${id}'`)
  return meant.length > 0
    ? `. Probably ${quoted(meant, MAX_SUGGESTIONS).join(' or ')} was meant`
    : `. Use an id such as ${quoted(everyday, MAX_LISTED).join(', ')}. The kind's \`units\` has them all`
}
