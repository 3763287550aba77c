import type { Locale } from '../../text/locale.js'
import { divide } from '../../units/ratio.js'
import type { Quantity } from '../../units/types.js'
import { COUNT, exactSize, scaled, type AmountRange } from '../measures.js'
import { foodIn } from './food.js'
import { readPhrase, type NameAmount, type Phrase } from './name-amounts.js'

/** An extra amount in a line's name that also has to be bought. Example: `plus 1 tbsp for the dish` */
interface Added extends AmountRange {
  readonly food: string
}

/** One statement of a line's amount, with the name that goes with it. `1 cup (125 g) flour` has two. */
export interface StatedAmount extends AmountRange {
  readonly name: Phrase
  /** The name without its notes. */
  readonly food: Phrase
  readonly added: readonly Added[]
  /** The amount as the author wrote it. Only the line's first amount has this. */
  readonly written?: string
  /** Whether the amount was calculated and not written. It is then rounded even in an unscaled recipe. */
  readonly isDerived?: boolean
}

/** After a further amount, these mean more of the line's own food. Examples: ` for the pan`, ` more` */
export const SAME_FOOD = /^\s*($|[,)]|(for|to|more|extra|pour|für|zum|para|per|voor|till?)(?!\p{L}))/iu
/** What leads to an added amount. Examples: `, plus an extra `, ` beaten with ` */
const LEAD_TO_ADDED = /[,;]? *\(?(?:(?:\p{L}+e[dn] )?\b(?:with|in)\b|\b(?:plus|and)\b|[+&])[^\d,;()]*$/iu
/** A bracket that says how the food is made. Example: `(made with ` */
const IN_A_NOTE = /\((?:made|prepared|diluted) [^()]*$/i
/** The same amount again, straight after an added one. Examples: `/30 g`, ` (1 oz)` */
const REPEAT = /^ ?(\/[^a-z]*\w+|\([^()]*\))/i

/** A US stick is a quarter of a pound, and is marked as half a cup. */
const STICK = { grams: 113.4, cups: 0.5 }
/** Captures the butter's name. Example: `unsalted butter` in `sticks (1 cup) of unsalted butter` */
const STICKS_OF_BUTTER =
  /^sticks? (?:\([^()]*\) )?(?:of )?((?:(?:un)?salted |cold |soft\w* |melted |chilled )*(?:butter|margarine)\b.*)/is

/** Parses an ingredient's name into its food, the amounts that it contains, and any extra amounts to buy. */
export function readStatedAmount(range: AmountRange, text: string, locale: Locale): StatedAmount {
  const name = readPhrase(text, range.amount, locale)
  const additions = name.amounts.filter(
    ({ role, repeats, start }) =>
      role === 'added' && !repeats && !IN_A_NOTE.test(text.slice(Math.max(0, start - 80), start)),
  )
  const own = additions[0] ? text.slice(0, additions[0].start).replace(LEAD_TO_ADDED, '') : text
  // The size in `(14-ounce) cans` tells one can from another.
  const isSize = (start: number, end: number): boolean =>
    range.amount.unit === COUNT &&
    !name.amounts.some((each) => each.start >= start && each.start < end && each.role !== 'doubtful')
  const food = foodIn(own, isSize)
  const added = additions.map(({ amount, upTo, end }, index): Added => {
    const rest = text
      .slice(end, additions[index + 1]?.start)
      .replace(LEAD_TO_ADDED, '')
      .replace(REPEAT, '')
    return {
      amount,
      upTo,
      food: SAME_FOOD.test(rest)
        ? food
        : foodIn(rest.replace(/\).*| to .*/s, '').replace(/^ of /, ''), () => false),
    }
  })
  return {
    amount: range.amount,
    upTo: range.upTo,
    name,
    added,
    food: food === text ? name : readPhrase(food, range.amount, locale),
  }
}

/** Restates a range with `other` as its lower end. The upper end keeps the same ratio to the lower. */
const restated = ({ amount, upTo }: AmountRange, other: Quantity): AmountRange => ({
  amount: other,
  upTo: upTo && scaled(other, divide(exactSize(upTo), exactSize(amount))),
})

/** Finds totals that fill a bracket, such as `(125 g)` or `(4½ oz/125 g)`. `rest` is the name without that bracket. */
function inOwnBracket({ text, amounts }: Phrase): { totals: readonly NameAmount[]; rest: string } {
  const totals = amounts.filter(({ role }) => role === 'total')
  const [first, last] = [totals[0], totals.findLast((other, index) => index === 0 || other.repeats)]
  if (!first || text[first.start - 1] !== '(' || text[last!.end] !== ')') return { totals: [], rest: text }
  return {
    totals: totals.filter((other) => other.amount.unit !== COUNT && other.end <= last!.end),
    rest: text.slice(0, first.start - 1).trimEnd() + text.slice(last!.end + 1),
  }
}

/** The line's other statements of its amount. For sticks of butter, it adds a weight and a volume. */
export function otherStatedAmounts(
  main: StatedAmount,
  alternatives: readonly AmountRange[],
  locale: Locale,
): StatedAmount[] {
  const { totals, rest } = inOwnBracket(main.name)
  if (main.amount.unit !== COUNT) {
    const given = alternatives.map((other) => ({
      ...main,
      ...(other.upTo ? { amount: other.amount, upTo: other.upTo } : restated(main, other.amount)),
      written: undefined,
    }))
    return [...given, ...totals.map((total) => readStatedAmount(total, rest, locale))]
  }
  const [, butter] = STICKS_OF_BUTTER.exec(main.name.text) ?? []
  if (!butter) return []
  const sticks = main.amount.value
  const weights = [
    { value: sticks * STICK.grams, unit: 'gram' },
    { value: sticks * STICK.cups, unit: 'cupUS' },
  ]
  return [
    ...totals.map((total) => readStatedAmount(total, rest.replace(STICKS_OF_BUTTER, '$1'), locale)),
    ...weights.map((other) => ({
      ...readStatedAmount(restated(main, other), butter, locale),
      isDerived: true,
    })),
  ]
}
