import type { Locale } from '../../text/locale.js'
import { matchAt } from '../../text/number-patterns.js'
import { COUNT, kitchenUnit } from '../measures.js'
import { amountAt, type Found } from './read-amount.js'
import { HAN_NUMERAL, skip } from './read-count.js'
import { FIGURE, isSizeOrName } from './sizes.js'
import { inWords } from './words.js'

/** An amount in a line of another language, with where it starts. Its unit may stand before it. */
export interface PlacedAmount extends Found {
  readonly start: number
}

const LONGEST_UNIT_BEFORE = 4
/** A word for what is counted, and then the end of the line or a note. Examples: `個`, ` шт.`, ` (大)`, `,腌肉用` */
const COUNTER = /^( ?[\p{L}\p{M}]{0,8}\.?) *(?:$|[(,;、]|- )/u
const KNOWN_COUNTER = /* @__PURE__ */ inWords(({ packages, pieces }) => ` ?(?:${packages}|${pieces})`, 'y')
/** A name that has ended: at a dash or a colon, or in a script whose lists always put it first. */
const NAME_HAS_ENDED = /[-:] *$|\p{Lo} ?$/u
/** With nothing to show that it counts, a larger number is more likely a type of flour. */
const LARGEST_BARE_COUNT = 24
/** Digits within a Latin or Cyrillic word belong to it. Examples: `T55`, `С1` */
const FIGURE_START = /* @__PURE__ */ inWords(
  ({ half }) => String.raw`(?<![a-zà-žа-я\d]|\d[.,/])\d|${HAN_NUMERAL.source}|(?<=[ :])${half}`,
  'g',
)
const HAS_HALF = /* @__PURE__ */ inWords(({ andAHalf }) => andAHalf)

/** The spoon of `砂糖 大さじ2`. */
function spoonBefore(text: string, end: number, locale: Locale): { unit: string; start: number } | undefined {
  for (let start = Math.max(0, end - LONGEST_UNIT_BEFORE); start < end - 1; start++) {
    const word = text.slice(start, end)
    const unit = /^\p{Lo}+ ?$/u.test(word) && kitchenUnit(word.trim(), locale)
    if (unit && unit.includes('spoon')) return { unit, start }
  }
}

/** Where the first figure is that may be an amount: not the `3,2%` of `Молоко 3,2% — 500 мл`. */
function firstFigure(text: string, from: number, locale: Locale): number | undefined {
  let passed = from
  for (const { index } of text.matchAll(FIGURE_START(locale))) {
    if (index < passed) continue
    passed = skip(FIGURE, text, index)
    if (!/\d/.test(text[index]!) || !isSizeOrName(text, index, passed)) return index
  }
}

/** `砂糖 大さじ2`, `卵 2個`, `Сахар — 2 ст. л.`, `Uova 3` */
export function amountAfterName(text: string, from: number, locale: Locale): PlacedAmount | undefined {
  const at = firstFigure(text, from, locale)
  const found = at === undefined ? undefined : amountAt(text, at, locale)
  const [, counter] = (found && COUNTER.exec(text.slice(found.end))) || []
  if (!found || counter === undefined || HAS_HALF(locale).test(counter)) return
  const before = text.slice(from, at)
  // In `Kokosmilch (400 ml)` the bracket may be the size of a tin.
  if (/\([^)]*$/.test(before)) return
  if (found.amount.unit !== COUNT) return { ...found, start: at! }
  const spoon = spoonBefore(text, at!, locale)
  if (spoon) {
    const [amount, upTo] = [found.amount, found.upTo].map((end) => end && { ...end, unit: spoon.unit })
    return { ...found, amount: amount!, upTo: upTo ?? null, start: spoon.start }
  }
  const counts = counter.trim()
    ? matchAt(KNOWN_COUNTER(locale), text, found.end)
    : /\p{L} $/u.test(before) && found.amount.value <= LARGEST_BARE_COUNT
  return counts || NAME_HAS_ENDED.test(before) ? { ...found, start: at! } : undefined
}
