import type { Locale } from '../../text/locale.js'
import { normalise } from '../../text/normalise.js'
import { matchAt } from '../../text/read-number.js'
import type { Quantity } from '../../units/types.js'
import { COUNT, isMass } from '../measures.js'
import { CONTAINER_NEXT, leadingAmount } from './leading-amount.js'
import { amountAt, type Found } from './read-amount.js'

/** An amount in an ingredient's name, and where it stands there. */
export interface FurtherAmount extends Pick<Found, 'amount' | 'upTo' | 'qualifier'> {
  readonly start: number
  readonly end: number
  /** `more` is added or offered instead, and a `total` says the line's amount again. */
  readonly role: 'more' | 'total' | 'doubtful'
  /** Whether it says the one before it again, in another system. */
  readonly repeats: boolean
}

const NUMBER_START = /(?<![\p{L}\d.#$-]|\d[,/])(?:\.?\d|(?:one|two|three|four|five|six)\b)/giu
const HEDGE = String.raw`(?:(?:about|approx\w*\.?|around|roughly|up to|an?|another|extra|additional|further|scant|generous|use|from|~) *)*`
/** Examples: `plus an extra `, `or about `, `dissolved in ` */
const BEFORE_MORE = new RegExp(String.raw`(?:\b(plus|or|and|with|in)|[+&]) *${HEDGE}$`, 'i')
/** Examples: `(`, `, about `, `(from `, `to make ` */
const BEFORE_TOTAL = new RegExp(
  String.raw`(?:\(|[,;] *(?=about|approx|from|around)|\b(?:from|to (?:make|yield|give)|total(?:ling|ing| of)?)\b) *${HEDGE}$`,
  'i',
)
/** The second half of `(3 cups/400 g)`. */
const BEFORE_SAME = /^ *(?:[/,;]|or) *(?:about )?$/i
const OF_EACH = /\b(each|apiece|per|count)\b/i
const OF_ALL = /\b(total|in all|altogether|combined|together)\b/i
/** Examples: ` C`, ` mins`, ` oz portions` once its unit is read */
const NOT_AN_AMOUNT = / *(?:[FC]\b|degrees|(?:sec|min|hour|hr|day|week|month|year|portion|batch|time)\w*)/y
/** `40 C` would be read as cups. */
const CELSIUS = /\d\d ?C$/
export const PACKAGE =
  /\b(?:can|tin|jar|pack(?:age|et)?|pkg|bag|box|bottle|carton|tub|block|bar|envelope|sachet|container)(?<plural>e?s)?\b/i
/** Things whose weight a recipe gives as often for one as for all. */
const SOLD_BY_SIZE = /\b(fillet|filet|steak|breast|chop|cutlet|piece|shank|fish|trout|hen|chicken)s?\b/i

const STICKS = /\bsticks?\b/i
const ROUGHLY = /about|approx|around|roughly|~/i

/** What a bracket or a clause says around a place. */
const clauseAround = (text: string, start: number, end: number): string =>
  /[^(),;]*$/.exec(text.slice(0, start))![0] + /^[^()]*?(?=[();]|, (?!each)|$)/.exec(text.slice(end))![0]

/** Whether a bracket after a count weighs all the things, or each. */
function roleAfterCount(count: number, { amount }: Found, before: string): FurtherAmount['role'] | undefined {
  if (!/\p{L}/u.test(before.replace(/\(.*/, '')) || PACKAGE.test(before)) return
  if (!isMass(amount) || STICKS.test(before)) return 'total'
  return count > 1 && ROUGHLY.test(before) && !SOLD_BY_SIZE.test(before) ? 'total' : 'doubtful'
}

/** `undefined` for a size, a temperature, a time, or a number in a name. */
function roleOf(
  text: string,
  start: number,
  found: Found,
  main: Quantity,
): FurtherAmount['role'] | undefined {
  const before = text.slice(0, start)
  const clause = clauseAround(text, start, found.end)
  const isCount = found.amount.unit === COUNT
  if (OF_EACH.test(clause) || matchAt(NOT_AN_AMOUNT, text, found.end)) return
  if (CELSIUS.test(text.slice(start, found.end))) return
  if (!isCount && matchAt(CONTAINER_NEXT, text, found.end)) return
  const more = BEFORE_MORE.exec(before)
  if (more)
    return isCount && (more[1] === 'in' || !/^ \p{L}/u.test(text.slice(found.end))) ? undefined : 'more'
  if (OF_ALL.test(clause)) return 'total'
  if (BEFORE_TOTAL.test(before))
    return main.unit === COUNT ? roleAfterCount(main.value, found, before) : 'total'
  return isCount || !before.trim() ? undefined : 'doubtful'
}

/** The amounts in a name that belong to the recipe's size, or may. */
export function furtherAmounts(name: string, main: Quantity, locale: Locale): FurtherAmount[] {
  const { text, originOf } = normalise(name, locale.decimal)
  const amounts: FurtherAmount[] = []
  let previous: { end: number; role?: FurtherAmount['role'] } | undefined
  for (const { index: start } of text.matchAll(NUMBER_START)) {
    if (previous && start < previous.end) continue
    const found = leadingAmount(text, start, locale)
    // A size is read as one thing of that size, which takes up no text.
    if (!found || found.end === start) {
      previous = { end: amountAt(text, start, locale)?.end ?? start }
      continue
    }
    const repeats = !!previous && BEFORE_SAME.test(text.slice(previous.end, start))
    const role = repeats ? previous!.role : roleOf(text, start, found, main)
    if (role) amounts.push({ ...found, role, repeats, start: originOf(start), end: originOf(found.end) })
    previous = { end: found.end, role }
  }
  return amounts
}
