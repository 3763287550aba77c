import type { Quantity, UnitSystem } from '../../units/types.js'
import { COUNT, isMass, sizeOf, tableFor } from '../measures.js'

/** A measure, the fractions of it that a kitchen has, and the amounts that it is used for. */
export interface Rung {
  readonly unit: string
  readonly fractions: readonly number[]
  readonly least: number
  readonly most?: number
  /** The fractions of the next measure that may top it up, as in `1 lb 9 oz`. Left out, nothing does. */
  readonly topUp?: readonly number[]
  /** Whether even a fraction of it is topped up, as in `¼ cup + 2 tbsp`. */
  readonly topsUpFractions?: boolean
}

const QUARTERS = [1 / 4, 1 / 2, 3 / 4]
const CUP_FRACTIONS = [...QUARTERS, 1 / 3, 2 / 3]
export const FINE_FRACTIONS = [...CUP_FRACTIONS, 1 / 8]

const spoons = (variant: string): Rung[] => [
  { unit: `tablespoon${variant}`, fractions: [1 / 2], least: 1, most: 7.5, topUp: [1 / 2] },
  { unit: variant === 'US' ? 'teaspoonUS' : 'teaspoonMetric', fractions: FINE_FRACTIONS, least: 0, most: 3 },
]
const cups = (variant: string): Rung[] => [
  { unit: `cup${variant}`, fractions: CUP_FRACTIONS, least: 1 / 4, topUp: [], topsUpFractions: true },
  ...spoons(variant),
]

const WEIGHTS: readonly Rung[] = [
  { unit: 'pound', fractions: QUARTERS, least: 1, topUp: [1 / 2] },
  { unit: 'ounce', fractions: FINE_FRACTIONS, least: 0, most: 16 },
]
const BRITISH_VOLUMES: readonly Rung[] = [
  { unit: 'pintUK', fractions: QUARTERS, least: 1 },
  { unit: 'fluidOunceUK', fractions: [1 / 2], least: 2, most: 20 },
  ...spoons('Metric'),
]

/** Measures that a cook keeps to, if the recipe is written in them. */
const KEPT_AS_WRITTEN = /^(pint|quart|gallon|fluid|cupUK)/

/** The measures to choose from, largest first, or none where the amount is shown in decimals. */
export function ladderFor(
  quantity: Quantity,
  system: UnitSystem | undefined,
  keepsFigure: boolean,
): readonly Rung[] | undefined {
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
  const gallons: Rung[] = unit === 'quartUS' ? [{ unit: 'gallonUS', fractions: [1 / 2], least: 2 }] : []
  return [
    ...gallons,
    { unit, fractions: QUARTERS, least: 1, most: unit.startsWith('fluid') ? 16 : Infinity },
    ...usual,
  ]
}
