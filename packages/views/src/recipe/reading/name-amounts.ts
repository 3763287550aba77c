import type { Locale } from '../../text/locale.js'
import { normalise } from '../../text/normalise.js'
import { matchAt } from '../../text/number-patterns.js'
import type { Quantity } from '../../units/types.js'
import { COUNT } from '../measures.js'
import { leadingAmount } from './leading-amount.js'
import { amountAt, type AmountMatch } from './read-amount.js'
import { skip } from './read-count.js'
import { IN_SHARES, roleOf, type Role } from './roles.js'
import { NUMBER_RUN, isSizeOrName } from './sizes.js'
import { localePattern } from './words.js'

/** An amount in an ingredient's name, and where it stands there. */
export interface NameAmount extends Pick<AmountMatch, 'amount' | 'upTo' | 'qualifier'> {
  readonly start: number
  readonly end: number
  readonly role: Exclude<Role, 'size'>
  /** Whether this amount restates the previous one in another system. */
  readonly repeats: boolean
}

/** A piece of text and the amounts in it. Sizes and numbers that belong to a name are not listed. */
export interface Phrase {
  readonly text: string
  readonly amounts: readonly NameAmount[]
}

/** The start of a number that is not inside a word or another number. Examples: `2`, `.5`, `three`, but not `T55` */
const NUMBER_START = /(?<![\p{Lu}\p{Ll}\d.#$-]|\d[,/])(?:\.?\d|(?:one|two|three|four|five|six)\b)/giu
/** The separator before a restated amount. Example: the `/` of `(3 cups/400 g)` */
const BEFORE_SAME = /^ *(?:[/,;]|or) *(?:about )?$/i
/** A number before these words is a grade. Example: `93/7 lean` */
const GRADE_NEXT = / (?:lean|ct|count)\b/iy
/** What stands between the shares of `divided (2 tbsp + 1 tbsp)`. */
const BETWEEN_SHARES = / ?(?:[+&,]|\b(?:and|plus)\b)|$/i

/** The amount at `start`, unless the number there is a size, is part of a name, or cannot be read. */
function amountOfNumber(
  text: string,
  start: number,
  numberEnd: number,
  isSize: boolean,
  locale: Locale,
): AmountMatch | 'size' | undefined {
  // Stop at the next separator, so that `divided (2 tbsp + 1 tbsp)` is two amounts and not a sum.
  const limit = IN_SHARES.test(text.slice(0, start))
    ? start + text.slice(start).search(BETWEEN_SHARES)
    : text.length
  const found = leadingAmount(text.slice(0, limit), start, locale)
  if (found && found.amount.unit !== COUNT) return found
  // `leadingAmount` returns a size as a count of 1 that ends where it starts.
  if (isSize || found?.end === start) return 'size'
  const isPartOfNumber = found && found.end < numberEnd && !/[x×]/.test(text.slice(found.end, numberEnd))
  return isPartOfNumber ? undefined : found
}

/**
 * Finds the amounts in part of a line, and gives each a `Role`. `main` is the line's own amount. If `usual` is given,
 * it replaces the role of every amount except sizes and doubtful counts.
 */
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
    const numberEnd = skip(NUMBER_RUN, text, start)
    const isSize = isSizeOrName(text, start, numberEnd) || !!matchAt(GRADE_NEXT, text, numberEnd)
    const found = amountOfNumber(text, start, numberEnd, isSize, locale)
    if (!found || found === 'size') {
      const unread = { amount: main, upTo: null, qualifier: '', repeats: false }
      if (!found)
        amounts.push({ ...unread, role: 'doubtful', start: originOf(start), end: originOf(numberEnd) })
      previous = { end: Math.max(numberEnd, amountAt(text, start, locale)?.end ?? start) }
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

const HALF_WORD = /* @__PURE__ */ localePattern(
  ({ andAHalf, half }) => String.raw`(?:${andAHalf}|(?<=^|[ :(])${half})(?!\p{sc=Han})`,
  'g',
)
/** A number with its marks. Examples: `1.5`, `93/7`, `9x13` */
const DIGITS = /(?<![\p{Lu}\p{Ll}\p{N}])\p{N}(?:[\p{N}.,/⁄'×x–-]*\p{N})?/gu

/** The words for "half" that remain in a name after its amounts were read. */
export const halvesIn = (name: string, locale: Locale): string[] => name.match(HALF_WORD(locale)) ?? []

/** All the numbers in a line that has no readable amount. */
export const numbersIn = (line: string, locale: Locale): string[] => [
  ...(line.match(DIGITS) ?? []),
  ...halvesIn(line, locale),
]
