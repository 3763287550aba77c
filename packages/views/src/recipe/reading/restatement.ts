import type { Locale } from '../../text/locale.js'
import { matchAt } from '../../text/number-patterns.js'
import type { Quantity } from '../../units/types.js'
import { COUNT } from '../measures.js'
import { amountAt, type AmountMatch } from './read-amount.js'
import { skip } from './read-count.js'
import { CONTAINER_NEXT } from './sizes.js'
import { localePattern } from './words.js'

export const ABOUT = /(?:(?:about|approx(?:imately|\.)?|around|roughly|ca\.|circa) +|[~≈] *)/iy
/** What leads to the same amount in other words. Examples: `/`, ` or `, ` (` */
const OPENING = / *(?:\/|or |(\())? */iy
const REST_OF_BRACKET = /[^()]{0,40}\)/y
const EACH = /* @__PURE__ */ localePattern(({ each }) => each)
const STICKS = /^ sticks?\b/

/** A restated amount, with its text. */
interface Second extends AmountMatch {
  readonly written: string
}

/** Reads a restatement at `at`. For one in sticks, it returns only the end index. */
function repeatAt(text: string, at: number, locale: Locale): { second?: Second; end: number } | undefined {
  const [opening, bracket] = matchAt(OPENING, text, at)!
  const start = skip(ABOUT, text, at + opening.length)
  const other = amountAt(text, start, locale)
  const rest = other && bracket ? matchAt(REST_OF_BRACKET, text, other.end)?.[0] : ''
  if (!other || rest === undefined || EACH(locale).test(rest)) return
  const isContainerSize = !opening.trim() && matchAt(CONTAINER_NEXT(locale), text, other.end)
  if (isContainerSize) return
  const end = other.end + rest.length
  if (other.amount.unit !== COUNT) return { second: { ...other, written: text.slice(start, other.end) }, end }
  return STICKS.test(rest) ? { end } : undefined
}

/** Reads the restatements that directly follow an amount. Examples: `/5½oz`, `(250 mL)`, `(2 sticks)` */
export function restatement(
  text: string,
  found: AmountMatch,
  locale: Locale,
): { alternative: Quantity | null; second?: Second; end: number } {
  let { end } = found
  let second: Second | undefined
  if (found.amount.unit === COUNT) return { alternative: null, end }
  for (let repeat = repeatAt(text, end, locale); repeat; repeat = repeatAt(text, end, locale)) {
    second ??= repeat.second
    end = repeat.end
  }
  return { alternative: second?.amount ?? null, second, end }
}
