import type { Locale } from '../../text/locale.js'
import type { Ratio } from '../../units/ratio.js'
import type { Quantity, UnitSystem } from '../../units/types.js'
import { convertByDensity } from '../density.js'
import { COUNT, isMass, sameKind, scaled, tableFor, type AmountRange } from '../measures.js'
import { mayBeDrink } from '../reading/drinks.js'
import { plainKitchenAmount, type KitchenAmount } from '../writing/kitchen-format.js'

/** The settings that decide how a recipe's amounts are scaled and written. */
export interface DisplaySettings {
  readonly scale: Ratio
  readonly system: UnitSystem | undefined
  readonly measure: 'cups' | 'grams' | null
  readonly locale: Locale
  readonly aboutLabel: string
  readonly densityOf: (name: string) => Quantity | null
}

export interface WrittenAmount {
  readonly text: string
  readonly about: boolean
  /** Whether the amount was converted to another system, or between mass and volume. */
  readonly converted: boolean
  /** The number that a noun must agree with. For a range, it is the upper end. */
  readonly count: number
  /** The amount before it was rounded, in the kind that is shown. */
  readonly exact: AmountRange
}

export const isUnscaled = ({ scale: [top, bottom] }: DisplaySettings): boolean => top === bottom

export const systemOf = ({ unit }: Quantity): string | undefined =>
  tableFor(unit)?.unit(unit).definition.system

export const scaledRange = ({ amount, upTo }: AmountRange, scale: Ratio): AmountRange => ({
  amount: scaled(amount, scale),
  upTo: upTo && scaled(upTo, scale),
})

/** Whether the author weighed to the gram, as in `663 g`. Such amounts keep that precision when scaled. */
const isWeighedFinely = ({ amount: { value, unit } }: AmountRange): boolean =>
  unit === 'gram' && value > 100 && Number.isInteger(value) && value % 5 !== 0

/** Scales an amount of the food with this name, and writes it in the reader's measures. */
export function writeAmount(
  range: AmountRange,
  name: string,
  display: DisplaySettings,
  isAuthors = isUnscaled(display),
): WrittenAmount {
  const { amount, upTo } = scaledRange(range, display.scale)
  const { measure, locale } = display
  let { system } = display
  let ends = [amount, upTo]
  const density = measure && amount.unit !== COUNT && display.densityOf(name)
  if (density || (measure === 'grams' && isMass(amount))) {
    const unit = measure === 'grams' ? 'gram' : (system ?? 'us') === 'us' ? 'cupUS' : 'cupMetric'
    const spoonful = measure === 'cups' && /spoon/.test(amount.unit)
    if (!spoonful) ends = ends.map((end) => end && convertByDensity(end, unit, density || null))
    system = undefined
  }
  const { hasBareOunces } = range
  const exact = { amount: ends[0]!, upTo: ends[1] ?? null, hasBareOunces }
  const staysInOunces = !!hasBareOunces && system !== 'metric' && exact.amount === amount
  if (staysInOunces) ends = ends.map((end) => end && { ...end, unit: 'ounce' })
  const keepsUnit = ends[0]!.unit === 'ounce' && system !== 'metric' && (staysInOunces || mayBeDrink(name))
  const keepsGrams =
    isWeighedFinely(range) && exact.amount.unit === 'gram' && (system ?? 'metric') === 'metric'
  const write = (keepsFigure: boolean): KitchenAmount =>
    plainKitchenAmount(ends[0]!, { system, upTo: ends[1], keepsFigure, keepsUnit, keepsGrams }, locale)
  const rounded = write(false)
  const [first] = rounded.parts
  const converted = !staysInOunces && (!sameKind(first!, amount) || systemOf(first!) !== systemOf(amount))
  const { text, about, parts } = isAuthors && !converted ? write(true) : rounded
  return { text, about, converted, exact, count: upTo?.value ?? parts[0]!.value }
}
