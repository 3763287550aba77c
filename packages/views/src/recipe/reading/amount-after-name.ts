import type { Locale } from '../../text/locale.js'
import { COUNT, kitchenUnit } from '../measures.js'
import { amountAt, type Found } from './read-amount.js'

/** An amount in a line of another language, with where it starts. Its unit may stand before it. */
export interface PlacedAmount extends Found {
  readonly start: number
}

const LONGEST_UNIT_BEFORE = 4
/** What may end the line after an amount. Examples: `個`, ` шт.`, ` (大)` */
const COUNTER = /^ ?[\p{L}\p{M}]{0,6}\.? *(\([^\d()]*\))?$/u

/** The spoon of `砂糖 大さじ2`. */
function spoonBefore(text: string, end: number, locale: Locale): { unit: string; start: number } | undefined {
  for (let start = Math.max(0, end - LONGEST_UNIT_BEFORE); start < end - 1; start++) {
    const word = text.slice(start, end)
    const unit = /^\p{Lo}+ ?$/u.test(word) && kitchenUnit(word.trim(), locale)
    if (unit && unit.includes('spoon')) return { unit, start }
  }
}

/** `砂糖 大さじ2`, `卵 2個`, `Сахар — 2 ст. л.` */
export function amountAfterName(text: string, from: number, locale: Locale): PlacedAmount | undefined {
  const first = text.slice(from).search(/\d/)
  const at = from + first
  const found = first < 0 ? undefined : amountAt(text, at, locale)
  if (!found || !COUNTER.test(text.slice(found.end))) return
  if (found.amount.unit !== COUNT) return { ...found, start: at }
  const spoon = spoonBefore(text, at, locale)
  if (spoon) {
    const [amount, upTo] = [found.amount, found.upTo].map((end) => end && { ...end, unit: spoon.unit })
    return { ...found, amount: amount!, upTo: upTo ?? null, start: spoon.start }
  }
  // `Mehl Type 405` counts nothing.
  const isSetOff = /[-:] *$|\p{Lo} ?$/u.test(text.slice(0, at)) || found.end < text.length
  return isSetOff ? { ...found, start: at } : undefined
}
