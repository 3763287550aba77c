import type { Locale } from '../../text/locale.js'
import { matchAt } from '../../text/read-number.js'
import type { Quantity } from '../../units/types.js'
import { COUNT } from '../measures.js'
import { CONTAINER_NEXT } from './leading-amount.js'
import { amountAt, type Found } from './read-amount.js'
import { skip } from './read-count.js'

export const ABOUT = /(?:(?:about|approx(?:imately|\.)?|around|roughly|ca\.|circa) +|[~≈] *)/iy
/** What leads to the same amount in other words. Examples: `/`, ` or `, ` (` */
const OPENING = / *(?:\/|or |(\())? */iy
const REST_OF_BRACKET = /[^()]{0,40}\)/y
const STICKS = /^ sticks?\b/

/** Where an amount that repeats the one before `at` ends, and that amount unless it is in sticks. */
function repeatAt(text: string, at: number, locale: Locale): { amount?: Quantity; end: number } | undefined {
  const [opening, bracket] = matchAt(OPENING, text, at)!
  const other = amountAt(text, skip(ABOUT, text, at + opening.length), locale)
  const rest = other && bracket ? matchAt(REST_OF_BRACKET, text, other.end)?.[0] : ''
  if (!other || rest === undefined || rest.includes('each')) return
  const isContainerSize = !opening.trim() && matchAt(CONTAINER_NEXT, text, other.end)
  if (isContainerSize) return
  const end = other.end + rest.length
  if (other.amount.unit !== COUNT) return { amount: other.amount, end }
  return STICKS.test(rest) ? { end } : undefined
}

/** `/5½oz`, `(250 mL)` or `(2 sticks)` straight after an amount says the same thing again. */
export function restatement(
  text: string,
  found: Found,
  locale: Locale,
): { alternative: Quantity | null; end: number } {
  let { end } = found
  let alternative: Quantity | null = null
  if (found.amount.unit === COUNT) return { alternative, end }
  for (let repeat = repeatAt(text, end, locale); repeat; repeat = repeatAt(text, end, locale)) {
    alternative ??= repeat.amount ?? null
    end = repeat.end
  }
  return { alternative, end }
}
