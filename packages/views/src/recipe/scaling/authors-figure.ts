import type { Locale } from '../../text/locale.js'
import { divide } from '../../units/ratio.js'
import type { Quantity } from '../../units/types.js'
import { COUNT, exactSize, isMass, scaled } from '../measures.js'
import { furtherAmounts } from '../reading/further-amounts.js'
import { systemOf, type AmountRange, type Showing } from './write-amount.js'

/** One way in which a line gives its amount, and the name that goes with it. */
export interface Figure extends AmountRange {
  readonly name: string
  /** Whether it was worked out, and so is rounded even when the recipe is not scaled. */
  readonly isDerived?: boolean
}

/** A US stick is a quarter of a pound, and is marked as half a cup. */
const STICK = { grams: 113.4, cups: 0.5 }
const STICKS_OF_BUTTER =
  /^sticks? (?:\([^()]*\) )?(?:of )?((?:(?:un)?salted |cold |soft\w* |melted |chilled )*(?:butter|margarine)\b.*)/is

/** The other end of a range grows as the first does. */
export const restated = ({ amount, upTo }: AmountRange, other: Quantity): AmountRange => ({
  amount: other,
  upTo: upTo && scaled(other, divide(exactSize(upTo), exactSize(amount))),
})

/** The 125 g of `1 cup flour (125 g)`, or of `1 cup flour (4½ oz/125 g)`. */
function inOwnBracket({ amount, name }: Figure, locale: Locale): Figure[] {
  const totals = furtherAmounts(name, amount, locale).filter(({ role }) => role === 'total')
  const [first, last] = [totals[0], totals.findLast((other, index) => index === 0 || other.repeats)]
  if (!first || name[first.start - 1] !== '(' || name[last!.end] !== ')') return []
  const rest = name.slice(0, first.start - 1).trimEnd() + name.slice(last!.end + 1)
  return totals
    .filter((other) => other.amount.unit !== COUNT && other.end <= last!.end)
    .map((other) => ({ ...other, name: rest }))
}

function otherFigures(main: Figure, alternative: Quantity | null, locale: Locale): Figure[] {
  const bracketed = inOwnBracket(main, locale)
  if (main.amount.unit !== COUNT)
    return [...(alternative ? [{ ...restated(main, alternative), name: main.name }] : []), ...bracketed]
  const [, name] = STICKS_OF_BUTTER.exec(main.name) ?? []
  if (!name) return []
  const sticks = main.amount.value
  const weights = [
    { value: sticks * STICK.grams, unit: 'gram' },
    { value: sticks * STICK.cups, unit: 'cupUS' },
  ]
  const given = bracketed.map((figure) => ({ ...figure, name: figure.name.replace(STICKS_OF_BUTTER, '$1') }))
  return [...given, ...weights.map((other) => ({ ...restated(main, other), name, isDerived: true }))]
}

/** What the author measured is nearer the truth than anything converted from it. */
export function figureFor(main: Figure, alternative: Quantity | null, showing: Showing): Figure {
  const { system, measure, locale } = showing
  if (!system && !measure) return main
  const figures = [main, ...otherFigures(main, alternative, locale)]
  const isMetric = ({ amount }: Figure): boolean => systemOf(amount) === 'metric'
  const weighed = figures.filter(({ amount }) => isMass(amount))
  if (measure === 'grams') return weighed.find(isMetric) ?? weighed[0] ?? main
  if (measure === 'cups') return figures.find(({ amount }) => /cup|spoon/.test(amount.unit)) ?? main
  return figures.find((figure) => isMetric(figure) === (system === 'metric')) ?? main
}
