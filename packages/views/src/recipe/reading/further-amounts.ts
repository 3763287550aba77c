import type { Locale } from '../../text/locale.js'
import { normalise } from '../../text/normalise.js'
import { matchAt } from '../../text/number-patterns.js'
import type { Quantity } from '../../units/types.js'
import { COUNT, isMass } from '../measures.js'
import { leadingAmount } from './leading-amount.js'
import { amountAt, type Found } from './read-amount.js'
import { skip } from './read-count.js'
import { CONTAINER_NEXT, FIGURE, isSizeOrName, PACKAGE } from './sizes.js'
import { inWords } from './words.js'

/** An amount in an ingredient's name, and where it stands there. */
export interface FurtherAmount extends Pick<Found, 'amount' | 'upTo' | 'qualifier'> {
  readonly start: number
  readonly end: number
  /** It is `added` or offered `instead`, or is a `total` that says the line's amount again. With no evidence, it is `doubtful`. */
  readonly role: 'added' | 'instead' | 'total' | 'doubtful'
  /** Whether it says the one before it again, in another system. */
  readonly repeats: boolean
}

const NUMBER_START = /(?<![\p{Lu}\p{Ll}\d.#$-]|\d[,/])(?:\.?\d|(?:one|two|three|four|five|six)\b)/giu
const HEDGE = String.raw`(?:(?:about|approx\w*\.?|around|roughly|up to|an?|another|extra|additional|further|scant|generous|use|from|~) *)*`
/** Examples: `plus an extra `, `or about `, `dissolved in ` */
const BEFORE_MORE = /* @__PURE__ */ inWords(
  ({ or, plus, and }) => String.raw`(?:(${or})|${plus}|${and}|\b(with|in)|[+&]) *${HEDGE}$`,
)
/** Examples: `(`, `, about `, `(from `, `to make ` */
const BEFORE_TOTAL = new RegExp(
  String.raw`(?:\(|[,;] *(?=about|approx|from|around)|\b(?:from|to (?:make|yield|give)|total(?:ling|ing| of)?)\b) *${HEDGE}$`,
  'i',
)
/** The second half of `(3 cups/400 g)`. */
const BEFORE_SAME = /^ *(?:[/,;]|or) *(?:about )?$/i
const OF_EACH = /* @__PURE__ */ inWords(({ each }) => each)
/** Example: `juice of ` in `(juice of 1 lime)` */
const SOURCE = /* @__PURE__ */ inWords(
  ({ partOf }) => String.raw`(?:\b(?:juice|zest) (?:of|from)|${partOf}) *${HEDGE}$`,
)
const OF_ALL = /\b(total|in all|altogether|combined|together)\b/i
/** Example: ` oz portions`, once its unit is read */
const PORTIONS_NEXT = / *(?:portion|batch)/y
/** What is counted. A bracket with a number alone, such as `(550)` or `(31-40)`, is no total. */
const NOUN_NEXT = /^ ?\p{L}/u
/** A figure before these is a grade. Example: `93/7 lean` */
const GRADE_NEXT = / (?:lean|ct|count)\b/iy
/** `40 C` would be read as cups. */
const CELSIUS = /\d\d ?C$/
/** Things whose weight a recipe gives as often for one as for all. */
const SOLD_BY_SIZE = /\b(fillet|filet|steak|breast|chop|cutlet|piece|shank|fish|trout|hen|chicken)s?\b/i

const STICKS = /\bsticks?\b/i
const ROUGHLY = /about|approx|around|roughly|~/i

/** What a bracket or a clause says around a place. */
const clauseAround = (text: string, start: number, end: number): string =>
  /[^(),;]*$/.exec(text.slice(0, start))![0] + /^[^()]*?(?=[();]|, (?!each)|$)/.exec(text.slice(end))![0]

/** Whether a bracket after a count weighs all the things, or each. */
function roleAfterCount(
  count: number,
  { amount }: Found,
  before: string,
  locale: Locale,
): FurtherAmount['role'] | undefined {
  if (!/\p{L}/u.test(before.replace(/\(.*/, '')) || PACKAGE(locale).test(before)) return
  if (!isMass(amount) || STICKS.test(before)) return 'total'
  return count > 1 && ROUGHLY.test(before) && !SOLD_BY_SIZE.test(before) ? 'total' : 'doubtful'
}

/** `undefined` for a size, a temperature, a time, or a number in a name. */
function roleOf(
  text: string,
  start: number,
  found: Found,
  main: Quantity,
  locale: Locale,
): FurtherAmount['role'] | undefined {
  const before = text.slice(0, start)
  const clause = clauseAround(text, start, found.end)
  const isCount = found.amount.unit === COUNT
  if (OF_EACH(locale).test(clause) || matchAt(PORTIONS_NEXT, text, found.end)) return
  if (CELSIUS.test(text.slice(start, found.end))) return
  if (!isCount && matchAt(CONTAINER_NEXT(locale), text, found.end)) return
  if (isCount && !NOUN_NEXT.test(text.slice(found.end))) return 'doubtful'
  const [more, or, preposition] = BEFORE_MORE(locale).exec(before) ?? []
  if (more) return isCount && preposition === 'in' ? undefined : or ? 'instead' : 'added'
  if (
    OF_ALL.test(clause) ||
    SOURCE(locale).test(before) ||
    (isCount && /^ sticks?\b/.test(text.slice(found.end)))
  )
    return 'total'
  if (BEFORE_TOTAL.test(before))
    return main.unit === COUNT ? roleAfterCount(main.value, found, before, locale) : 'total'
  const isSizeOfOne = !isCount && main.unit === COUNT && (!before.trim() || PACKAGE(locale).test(before))
  return isSizeOfOne ? undefined : 'doubtful'
}

/** Gives a role to every figure in a name. Those that are left out are sizes, or part of the name. */
export function furtherAmounts(name: string, main: Quantity, locale: Locale): FurtherAmount[] {
  const { text, originOf } = normalise(name, locale.decimal)
  const amounts: FurtherAmount[] = []
  let previous: { end: number; role?: FurtherAmount['role'] } | undefined
  for (const { index: start } of text.matchAll(NUMBER_START)) {
    if (previous && start < previous.end) continue
    const figureEnd = skip(FIGURE, text, start)
    const isSize = isSizeOrName(text, start, figureEnd) || matchAt(GRADE_NEXT, text, figureEnd)
    const found = leadingAmount(text, start, locale)
    const isMeasure = !!found && found.amount.unit !== COUNT
    // A size is read as one thing of that size, which takes up no text.
    if (
      !found ||
      found.end === start ||
      (isSize && !isMeasure) ||
      (!isMeasure && found.end < figureEnd && !/[x×]/.test(text.slice(found.end, figureEnd)))
    ) {
      const unread = { amount: main, upTo: null, qualifier: '', repeats: false }
      if (!isSize && found?.end !== start)
        amounts.push({ ...unread, role: 'doubtful', start: originOf(start), end: originOf(figureEnd) })
      previous = { end: Math.max(figureEnd, amountAt(text, start, locale)?.end ?? start) }
      continue
    }
    const repeats = !!previous && BEFORE_SAME.test(text.slice(previous.end, start))
    const role = repeats ? previous!.role : roleOf(text, start, found, main, locale)
    if (role) amounts.push({ ...found, role, repeats, start: originOf(start), end: originOf(found.end) })
    previous = { end: found.end, role }
  }
  return amounts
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
