import type { Locale } from '../../text/locale.js'
import type { Ratio } from '../../units/ratio.js'
import type { Quantity, UnitSystem } from '../../units/types.js'
import { convertByDensity } from '../density.js'
import { COUNT, isMass, sameKind, scaled, tableFor } from '../measures.js'
import { plainKitchenAmount, type KitchenAmount } from '../writing/kitchen-format.js'

/** How a recipe is shown. */
export interface Showing {
  readonly scale: Ratio
  readonly system: UnitSystem | undefined
  readonly measure: 'cups' | 'grams' | null
  readonly locale: Locale
  readonly aboutLabel: string
  readonly densityOf: (name: string) => Quantity | null
}

export interface AmountRange {
  readonly amount: Quantity
  readonly upTo: Quantity | null
}

export interface WrittenAmount {
  readonly text: string
  readonly about: boolean
  /** Whether it is now in another system, or of another kind. */
  readonly converted: boolean
  /** The larger end as it is shown, for a noun to agree with. */
  readonly count: number
}

/** Ounces of these may be fluid, and then make no pounds. */
const MAY_BE_A_DRINK =
  /^[^,(]*\b(water|milk|buttermilk|cream|juice|cider|beer|ale|lager|stout|wine|champagne|prosecco|soda|cola|tonic|seltzer|lemonade|coffee|espresso|tea|stock|broth|oil|vinegar|syrup|liqueur|vodka|gin|rum|tequila|whiske?y|bourbon|brandy|vermouth|sake|sherry)\s*($|[,(])/i

export const isUnscaled = ({ scale: [top, bottom] }: Showing): boolean => top === bottom

export const systemOf = ({ unit }: Quantity): string | undefined =>
  tableFor(unit)?.unit(unit).definition.system

export const scaledRange = ({ amount, upTo }: AmountRange, scale: Ratio): AmountRange => ({
  amount: scaled(amount, scale),
  upTo: upTo && scaled(upTo, scale),
})

/** Scales an amount of the food with this name, and writes it in the reader's measures. */
export function writeAmount(
  range: AmountRange,
  name: string,
  showing: Showing,
  isAuthors = isUnscaled(showing),
): WrittenAmount {
  const { amount, upTo } = scaledRange(range, showing.scale)
  const { measure, locale } = showing
  let { system } = showing
  let ends = [amount, upTo]
  const density = measure && amount.unit !== COUNT && showing.densityOf(name)
  if (density || (measure === 'grams' && isMass(amount))) {
    const unit = measure === 'grams' ? 'gram' : (system ?? 'us') === 'us' ? 'cupUS' : 'cupMetric'
    const spoonful = measure === 'cups' && /spoon/.test(amount.unit)
    if (!spoonful) ends = ends.map((end) => end && convertByDensity(end, unit, density || null))
    system = undefined
  }
  const keepsUnit = ends[0]!.unit === 'ounce' && system !== 'metric' && MAY_BE_A_DRINK.test(name)
  const write = (keepsFigure: boolean): KitchenAmount =>
    plainKitchenAmount(ends[0]!, { system, upTo: ends[1], keepsFigure, keepsUnit }, locale)
  const rounded = write(false)
  const [first] = rounded.parts
  const converted = !sameKind(first!, amount) || systemOf(first!) !== systemOf(amount)
  const { text, about, parts } = isAuthors && !converted ? write(true) : rounded
  return { text, about, converted, count: upTo?.value ?? parts[0]!.value }
}
