import type { Locale } from '../../text/locale.js'
import { normalise } from '../../text/normalise.js'
import { matchAt } from '../../text/number-patterns.js'
import type { Quantity } from '../../units/types.js'
import { COUNT } from '../measures.js'
import { leadingAmount } from './leading-amount.js'
import { amountAt, type Found } from './read-amount.js'
import { skip } from './read-count.js'
import { IN_SHARES, roleOf, type Role } from './roles.js'
import { FIGURE, isSizeOrName } from './sizes.js'
import { inWords } from './words.js'

/** An amount in an ingredient's name, and where it stands there. */
export interface NameAmount extends Pick<Found, 'amount' | 'upTo' | 'qualifier'> {
  readonly start: number
  readonly end: number
  readonly role: Exclude<Role, 'size'>
  /** Whether it says the one before it again, in another system. */
  readonly repeats: boolean
}

/** Words, and the amounts among them. Sizes, and figures that are part of a name, are only words. */
export interface Phrase {
  readonly text: string
  readonly amounts: readonly NameAmount[]
}

const NUMBER_START = /(?<![\p{Lu}\p{Ll}\d.#$-]|\d[,/])(?:\.?\d|(?:one|two|three|four|five|six)\b)/giu
/** The second half of `(3 cups/400 g)`. */
const BEFORE_SAME = /^ *(?:[/,;]|or) *(?:about )?$/i
/** A figure before these is a grade. Example: `93/7 lean` */
const GRADE_NEXT = / (?:lean|ct|count)\b/iy
/** What stands between the shares of `divided (2 tbsp + 1 tbsp)`. */
const BETWEEN_SHARES = / ?(?:[+&,]|\b(?:and|plus)\b)|$/i

/** The amount at `start`, unless the figure there is a size, part of a name, or cannot be read. */
function amountOfFigure(
  text: string,
  start: number,
  figureEnd: number,
  isSize: boolean,
  locale: Locale,
): Found | 'size' | undefined {
  // Shares are not added up.
  const limit = IN_SHARES.test(text.slice(0, start))
    ? start + text.slice(start).search(BETWEEN_SHARES)
    : text.length
  const found = leadingAmount(text.slice(0, limit), start, locale)
  if (found && found.amount.unit !== COUNT) return found
  // A size is read as one thing of that size, which takes up no text.
  if (isSize || found?.end === start) return 'size'
  const isPartOfFigure = found && found.end < figureEnd && !/[x×]/.test(text.slice(found.end, figureEnd))
  return isPartOfFigure ? undefined : found
}

/** Gives a role to every figure in some words of a line whose amount is `main`. `usual` is that of one with no evidence. */
export function readPhrase(
  words: string,
  main: Quantity,
  locale: Locale,
  usual: NameAmount['role'] = 'doubtful',
): Phrase {
  const { text, originOf } = normalise(words, locale.decimal)
  const amounts: NameAmount[] = []
  let previous: { end: number; role?: Role } | undefined
  for (const { index: start } of text.matchAll(NUMBER_START)) {
    if (previous && start < previous.end) continue
    const figureEnd = skip(FIGURE, text, start)
    const isSize = isSizeOrName(text, start, figureEnd) || !!matchAt(GRADE_NEXT, text, figureEnd)
    const found = amountOfFigure(text, start, figureEnd, isSize, locale)
    if (!found || found === 'size') {
      const unread = { amount: main, upTo: null, qualifier: '', repeats: false }
      if (!found)
        amounts.push({ ...unread, role: 'doubtful', start: originOf(start), end: originOf(figureEnd) })
      previous = { end: Math.max(figureEnd, amountAt(text, start, locale)?.end ?? start) }
      continue
    }
    const { amount, end } = found
    const repeats =
      !!previous && previous.role !== 'share' && BEFORE_SAME.test(text.slice(previous.end, start))
    const context = {
      amount,
      main,
      locale,
      before: text.slice(0, start),
      written: text.slice(start, end),
      after: text.slice(end),
    }
    const evident = repeats ? (previous!.role ?? 'size') : roleOf(context)
    const isRepeat =
      usual !== 'doubtful' && evident !== 'size' && (amount.unit !== COUNT || evident !== 'doubtful')
    const role = isRepeat ? usual : evident
    if (role !== 'size') amounts.push({ ...found, role, repeats, start: originOf(start), end: originOf(end) })
    previous = { end, role }
  }
  return { text: words, amounts }
}

const HALF_WORD = /* @__PURE__ */ inWords(
  ({ andAHalf, half }) => String.raw`(?:${andAHalf}|(?<=^|[ :(])${half})(?!\p{sc=Han})`,
  'g',
)
const DIGITS = /(?<![\p{Lu}\p{Ll}\p{N}])\p{N}(?:[\p{N}.,/⁄'×x–-]*\p{N})?/gu

/** A language's words for a half, where no amount has taken them in. */
export const halvesIn = (name: string, locale: Locale): string[] => name.match(HALF_WORD(locale)) ?? []

/** Every figure of a line that has no amount. */
export const figuresOf = (line: string, locale: Locale): string[] => [
  ...(line.match(DIGITS) ?? []),
  ...halvesIn(line, locale),
]
