import type { Quantity, UnitSystem } from '../../units/types.js'
import { COUNT, isMass, sizeOf, tableFor } from '../measures.js'

/** A kitchen measure, its usable fractions, and the range of amounts that it is used for. */
export interface KitchenMeasure {
  readonly unit: string
  readonly fractions: readonly number[]
  readonly least: number
  readonly most?: number
  /** The fractions of the next smaller measure that may be added, as in `1 lb 9 oz`. If omitted, nothing is added. */
  readonly topUp?: readonly number[]
  /** Whether the smaller measure may also be added to a fraction of this one, as in `¼ cup + 2 tbsp`. */
  readonly topsUpFractions?: boolean
}

const QUARTERS = [1 / 4, 1 / 2, 3 / 4]
const CUP_FRACTIONS = [...QUARTERS, 1 / 3, 2 / 3]
export const FINE_FRACTIONS = [...CUP_FRACTIONS, 1 / 8]

const spoons = (variant: string): KitchenMeasure[] => [
  { unit: `tablespoon${variant}`, fractions: [1 / 2], least: 1, most: 7.5, topUp: [1 / 2] },
  { unit: variant === 'US' ? 'teaspoonUS' : 'teaspoonMetric', fractions: FINE_FRACTIONS, least: 0, most: 3 },
]
const cups = (variant: string): KitchenMeasure[] => [
  { unit: `cup${variant}`, fractions: CUP_FRACTIONS, least: 1 / 4, topUp: [], topsUpFractions: true },
  ...spoons(variant),
]

const WEIGHTS: readonly KitchenMeasure[] = [
  { unit: 'pound', fractions: QUARTERS, least: 1, topUp: [1 / 2] },
  { unit: 'ounce', fractions: FINE_FRACTIONS, least: 0, most: 16 },
]
const BRITISH_VOLUMES: readonly KitchenMeasure[] = [
  { unit: 'pintUK', fractions: QUARTERS, least: 1 },
  { unit: 'fluidOunceUK', fractions: [1 / 2], least: 2, most: 20 },
  ...spoons('Metric'),
]

/** Units that are used only if the recipe is written in them. */
const KEPT_AS_WRITTEN = /^(pint|quart|gallon|fluid|cupUK)/

/** The measures to choose from, largest first, or none where the amount is shown in decimals. */
export function ladderFor(
  quantity: Quantity,
  system: UnitSystem | undefined,
  keepsFigure: boolean,
): readonly KitchenMeasure[] | undefined {
  const { unit } = quantity
  if (unit === COUNT) return [{ unit, fractions: keepsFigure ? FINE_FRACTIONS : QUARTERS, least: 0 }]
  const { system: own, variant } = tableFor(unit)!.unit(unit).definition
  const wanted = system ?? own
  if (isMass(quantity)) return wanted === 'metric' ? undefined : WEIGHTS

  // Every kitchen has spoons, so a spoonful or two stays as it is.
  const isSpoon = unit.includes('spoon') && !!variant
  // Only Australia has the 20 mL tablespoon.
  const isForeignSpoon = unit === 'tablespoonAU' && wanted !== own
  if (isSpoon && !isForeignSpoon && sizeOf(quantity) < sizeOf({ value: 3.9, unit: `tablespoon${variant}` }))
    return spoons(variant)
  if (wanted === 'metric') {
    if (unit === 'cupMetric') return cups('Metric')
    return isSpoon && own === 'metric' && quantity.value <= 6 ? spoons(variant) : undefined
  }
  const usual = wanted === 'uk' ? BRITISH_VOLUMES : cups('US')
  if (own !== wanted || !KEPT_AS_WRITTEN.test(unit)) return usual
  const gallons: KitchenMeasure[] =
    unit === 'quartUS' ? [{ unit: 'gallonUS', fractions: [1 / 2], least: 2 }] : []
  return [
    ...gallons,
    { unit, fractions: QUARTERS, least: 1, most: unit.startsWith('fluid') ? 16 : Infinity },
    ...usual,
  ]
}
