import type { Locale } from '../../text/locale.js'
import { matchAt } from '../../text/number-patterns.js'
import { COUNT, kitchenUnit } from '../measures.js'
import { amountAt, type AmountMatch } from './read-amount.js'
import { HAN_NUMERAL, skip } from './read-count.js'
import { NUMBER_RUN, isSizeOrName } from './sizes.js'
import { localePattern } from './words.js'

/** An amount that follows the ingredient's name, with its start index. Its unit may come before its number. */
export interface AmountWithStart extends AmountMatch {
  readonly start: number
}

const LONGEST_UNIT_BEFORE = 4
/** A word for what is counted, and then the end of the line or a note. Examples: `個`, ` шт.`, ` (大)`, `,腌肉用` */
const COUNTER = /^( ?[\p{L}\p{M}]{0,8}\.?) *(?:$|[(,;、]|- )/u
const KNOWN_COUNTER = /* @__PURE__ */ localePattern(
  ({ packages, pieces }) => ` ?(?:${packages}|${pieces})`,
  'y',
)
/** Matches text that ends a name: a dash, a colon, or a letter of a script whose recipes put the name first. */
const NAME_HAS_ENDED = /[-:] *$|\p{Lo} ?$/u
/** The largest count to accept without a counter word. A larger number is more likely a type of flour. */
const LARGEST_BARE_COUNT = 24
/** Digits within a Latin or Cyrillic word belong to it. Examples: `T55`, `С1` */
const NUMBER_START = /* @__PURE__ */ localePattern(
  ({ half }) => String.raw`(?<![a-zà-žа-я\d]|\d[.,/])\d|${HAN_NUMERAL.source}|(?<=[ :])${half}`,
  'g',
)
const HAS_HALF = /* @__PURE__ */ localePattern(({ andAHalf }) => andAHalf)

/** Finds a spoon unit that is written before its number, as in `砂糖 大さじ2`. */
function spoonBefore(text: string, end: number, locale: Locale): { unit: string; start: number } | undefined {
  for (let start = Math.max(0, end - LONGEST_UNIT_BEFORE); start < end - 1; start++) {
    const word = text.slice(start, end)
    const unit = /^\p{Lo}+ ?$/u.test(word) && kitchenUnit(word.trim(), locale)
    if (unit && unit.includes('spoon')) return { unit, start }
  }
}

/** The index of the first number that may be an amount. It skips the `3,2%` of `Молоко 3,2% — 500 мл`. */
function firstNumber(text: string, from: number, locale: Locale): number | undefined {
  let passed = from
  for (const { index } of text.matchAll(NUMBER_START(locale))) {
    if (index < passed) continue
    passed = skip(NUMBER_RUN, text, index)
    if (!/\d/.test(text[index]!) || !isSizeOrName(text, index, passed)) return index
  }
}

/** Reads an amount that follows the name. Examples: `砂糖 大さじ2`, `卵 2個`, `Сахар — 2 ст. л.`, `Uova 3` */
export function amountAfterName(text: string, from: number, locale: Locale): AmountWithStart | undefined {
  const at = firstNumber(text, from, locale)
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
