import type { AnyFieldProps } from '../types.js'
import { localeOf } from '../../text/language.js'
import type { FieldContext } from '../core/input-format.js'
import type { Split } from '../group/types.js'

const SIDES = ['length', 'width', 'height'] as const

type Side = (typeof SIDES)[number] | 'depth'

const ENGLISH: Readonly<Record<Side, RegExp>> = {
  length: /^(l|length|long)$/i,
  width: /^(w|width|wide|b|breadth)$/i,
  height: /^(h|height|high|tall)$/i,
  depth: /^(d|depth|deep)$/i,
}
/** The first letters of "depth" in other languages. */
const FOREIGN_DEPTH = /^[TPГ]$/i

/** The source of a pattern for what may label a side. */
export const LABEL = String.raw`\p{L}{1,10}`
/** A word before the number. Examples: `H 4`, `Width: 8` */
const LABEL_BEFORE = /* @__PURE__ */ new RegExp(String.raw`^\s*(${LABEL})[.:=]?\s?(?=[\p{N}.])`, 'u')
/** A word after it, or a capital that ends its unit. Examples: `4"H`, `8 in (W)`, `10cmH`, `10H cm` */
const LABELS_AFTER = /\((\p{L}+)\)|(?<!\p{L})(\p{L}+)|(?<=\p{Ll})(\p{Lu})(?!\p{L})/gu

function sideOf(label: string, settings: AnyFieldProps): Side | undefined {
  const { sentences, languageCode } = localeOf(settings)
  const word = label.toLowerCase()
  const local = SIDES.filter((side) =>
    [sentences?.[side]?.[0], sentences?.[side]].some((name) => name?.toLowerCase() === word),
  )
  // In French and Italian, `L` is both length and width.
  if (local.length > 0) return local[1] ? undefined : local[0]
  const english = (Object.keys(ENGLISH) as Side[]).find((side) => ENGLISH[side].test(word))
  return english ?? (languageCode !== 'en' && FOREIGN_DEPTH.test(word) ? 'depth' : undefined)
}

function splitLabel(text: string, settings: AnyFieldProps): { side?: Side; amount: string } {
  const glued = /(?<=\p{Ll})(\p{Lu})\s*$/u.exec(text)
  for (const found of [LABEL_BEFORE.exec(text), glued, ...text.matchAll(LABELS_AFTER)]) {
    const side = found && sideOf(found.slice(1).find(Boolean)!, settings)
    if (side)
      return { side, amount: `${text.slice(0, found.index)} ${text.slice(found.index + found[0].length)}` }
  }
  return { amount: text }
}

/**
 * Sorts the sides into the order of the boxes, by their labels or by a `legend`. Returns `undefined` if no single
 * order fits.
 */
export function inBoxOrder(
  texts: readonly string[],
  legend: readonly string[] | undefined,
  { table, settings }: FieldContext,
): Split | undefined {
  // In other kinds, `L`, `W` and `h` are units.
  if (table.kindId !== 'length') return legend ? undefined : { texts }
  const labelled = legend
    ? texts.map((amount, index) => ({ amount, side: sideOf(legend[index] ?? '', settings) }))
    : texts.map((text) => splitLabel(text, settings))
  const sides = labelled.map(({ side }) => side)
  if (!legend && !sides.some(Boolean)) return { texts }
  if (
    !sides.every(Boolean) ||
    new Set(sides).size < sides.length ||
    (legend && legend.length !== texts.length)
  )
    return

  const { labels } = settings
  const boxes =
    labels?.map((label) => sideOf(/^\p{L}*/u.exec(label)![0], settings)) ?? SIDES.slice(0, texts.length)
  const spareSides = sides.filter((side) => !boxes.includes(side as never))
  const spareBoxes = boxes.filter((box) => !sides.includes(box))
  // Depth is whichever of three sides has no other name.
  const isDepth =
    texts.length === 3 && spareSides.length === 1 && [spareSides[0], spareBoxes[0]].includes('depth')
  if (boxes.length !== texts.length || (spareSides.length > 0 && !isDepth)) return
  const order = boxes.map((box) => sides.indexOf(sides.includes(box) ? box : spareSides[0]))
  return { texts: labelled.map(({ amount }) => amount), order }
}
