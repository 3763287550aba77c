import { magnitude, round, significantDigits } from '../units/decimal.js'
import type { Quantity, UnitSystem } from '../units/types.js'
import { COUNT, exactSize, isMass, ofSize, sizeOf, tableFor } from './measures.js'

/** Within this share of the true amount, there is no need to say "about". */
const TOLERANCE = 0.02

/** A measure, the fractions of it that a kitchen has, and the amounts that it is used for. */
interface Rung {
  readonly unit: string
  readonly fractions: readonly number[]
  readonly least: number
  readonly most?: number
}

const QUARTERS = [1 / 4, 1 / 2, 3 / 4]
const CUP_FRACTIONS = [...QUARTERS, 1 / 3, 2 / 3]
const FINE_FRACTIONS = [...CUP_FRACTIONS, 1 / 8]

const spoons = (variant: string): Rung[] => [
  { unit: `tablespoon${variant}`, fractions: [1 / 2], least: 1, most: 7.5 },
  { unit: variant === 'US' ? 'teaspoonUS' : 'teaspoonMetric', fractions: FINE_FRACTIONS, least: 0, most: 3 },
]
const cups = (variant: string, spoonVariant = variant): Rung[] => [
  { unit: `cup${variant}`, fractions: CUP_FRACTIONS, least: 1 / 4 },
  ...spoons(spoonVariant),
]

const WEIGHTS: readonly Rung[] = [
  { unit: 'pound', fractions: QUARTERS, least: 1 },
  { unit: 'ounce', fractions: FINE_FRACTIONS, least: 0, most: 16 },
]
const BRITISH_VOLUMES: readonly Rung[] = [
  { unit: 'pintUK', fractions: QUARTERS, least: 1 },
  { unit: 'fluidOunceUK', fractions: [1 / 2], least: 2, most: 20 },
  ...spoons('Metric'),
]

/** The measures to choose from, largest first, or none where the amount is shown in decimals. */
function ladderFor(quantity: Quantity, system: UnitSystem | undefined): readonly Rung[] | undefined {
  const { unit } = quantity
  if (unit === COUNT) return [{ unit, fractions: CUP_FRACTIONS, least: 0 }]
  const { system: own, variant } = tableFor(unit)!.unit(unit).definition
  const wanted = system ?? own
  if (isMass(quantity)) return wanted === 'metric' ? undefined : WEIGHTS
  // Every kitchen has spoons, so a spoonful or two stays as it is.
  const spoon = /spoon/.test(unit) && variant
  if (spoon && sizeOf(quantity) < sizeOf({ value: 3.9, unit: `tablespoon${variant}` })) return spoons(variant)
  if (wanted === 'metric')
    return unit === 'cupMetric'
      ? cups('Metric')
      : spoon && own === wanted && quantity.value <= 6
        ? spoons(variant)
        : undefined
  const asWritten =
    own === wanted && /^(pint|quart|gallon|fluid|cupUK)/.test(unit)
      ? [{ unit, fractions: QUARTERS, least: 1, most: /^fluid/.test(unit) ? 16 : Infinity }]
      : []
  return [...asWritten, ...(wanted === 'uk' ? BRITISH_VOLUMES : cups('US'))]
}

const valueIn = (quantity: Quantity, unit: string): number => ofSize(exactSize(quantity), unit).value

/** What the rung can measure near a value, nearest first. */
function marksNear(value: number, { unit, fractions, least, most = Infinity }: Rung): Quantity[] {
  const whole = Math.floor(value)
  // Below the smallest spoon, halve on: 1/16, 1/32, and then whatever it takes not to show nothing.
  const tiny =
    !least && value < Math.min(...fractions)
      ? [1 / Math.round(1 / value), 1 / 16, 1 / 32].slice(value < 1 / 40 || unit === COUNT ? 0 : 1)
      : []
  return [whole, whole + 1, ...(whole < 20 ? fractions.map((fraction) => whole + fraction) : []), ...tiny]
    .filter((mark) => mark > 0 && mark >= least && mark <= most)
    .sort((a, b) => Math.abs(a - value) - Math.abs(b - value))
    .map((mark) => ({ value: mark, unit }))
}

const errorOf = (parts: readonly Quantity[], quantity: Quantity): number =>
  Math.abs(parts.reduce((sum, part) => sum + sizeOf(part), 0) / sizeOf(quantity) - 1)

/** A hair inside the tolerance, so that float noise never hides an "about". */
export const isNear = (parts: readonly Quantity[], quantity: Quantity): boolean =>
  errorOf(parts, quantity) < TOLERANCE - 1e-9

function customaryParts(quantity: Quantity, ladder: readonly Rung[]): Quantity[] {
  const singles = ladder.flatMap((rung) =>
    marksNear(valueIn(quantity, rung.unit), rung)
      .slice(0, 1)
      .map((mark) => [mark]),
  )
  // A larger measure and a top-up: ¼ cup + 2 tbsp, 1 lb 9 oz. Nobody tops up a fraction of a pound or a spoon.
  const pairs = ladder.flatMap((rung, index) => {
    const value = valueIn(quantity, rung.unit)
    const next = ladder[index + 1]
    if (!next || !/^(cup|tablespoon|pound)/.test(rung.unit) || rung.unit === 'cupUK') return []
    const below = marksNear(value, /^cup/.test(rung.unit) ? rung : { ...rung, fractions: [] }).filter(
      (mark) => mark.value < value,
    )
    return below.slice(0, 2).flatMap((first) => {
      const rest = { value: value - first.value, unit: rung.unit }
      return marksNear(valueIn(rest, next.unit), {
        ...next,
        fractions: /^cup/.test(rung.unit) ? [] : [1 / 2],
      })
        .slice(0, 1)
        .map((second) => [first, second])
    })
  })
  const all = [...singles, ...pairs]
  return (
    all.find((parts) => errorOf(parts, quantity) < 1e-9) ??
    all.find((parts) => isNear(parts, quantity)) ??
    singles.sort((a, b) => errorOf(a, quantity) - errorOf(b, quantity))[0] ?? [quantity]
  )
}

/** Round, but never further than it need be: 490 mL stays, and 236.6 mL is 240. */
function metricPart(quantity: Quantity): Quantity {
  const [small, large] = isMass(quantity) ? ['gram', 'kilogram'] : ['millilitre', 'litre']
  const exact = +valueIn(quantity, small).toPrecision(12)
  const toDigits = (digits: number): Quantity => ({
    value: round(exact, digits - magnitude(exact)),
    unit: small,
  })
  const alreadyRound = exact % 5 === 0 || significantDigits(exact) <= (exact < 10 ? 2 : 3)
  const shown = alreadyRound ? toDigits(12) : isNear([toDigits(2)], quantity) ? toDigits(2) : toDigits(3)
  return shown.value < 1000 ? shown : { value: valueIn(shown, large), unit: large }
}

/** An amount above zero, in one or two measures that a cook can take. */
export function kitchenParts(quantity: Quantity, system?: UnitSystem): Quantity[] {
  const ladder = ladderFor(quantity, system)
  return ladder ? customaryParts(quantity, ladder) : [metricPart(quantity)]
}
