import type { Locale } from '../text/locale.js'
import { unitForSpelling } from '../text/choose-unit.js'
import { isSmaller, sumOf as sumOfTerms } from '../text/sum.js'
import { inBase } from '../units/convert.js'
import { finite, throwExpected } from '../units/throw-expected.js'
import { divide, multiply, toNumber, toRatio, total, type Ratio } from '../units/ratio.js'
import type { UnitTable } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { masses, volumes } from './tables.js'

/** The unit id for counted things, such as eggs and cloves. It belongs to no kind. */
export const COUNT = 'count'

export interface AmountRange {
  readonly amount: Quantity
  readonly upTo: Quantity | null
  /** Whether the author wrote fluid ounces as plain `oz`. */
  readonly hasBareOunces?: boolean
}

/** The only unit ids that recipes use. Other units are ignored, so `2 stone fruits` is read as a count. */
const KITCHEN_UNIT =
  /^((kilo|milli)?gram|(hecto|deca)gram|pound(Metric)?|ounce|(milli|centi|deci)?litre|cubicCentimetre|jigger|(cup|\w+spoon|pint|quart|gallon|fluidOunce)\w*)$/

/** Examples: `cupfuls`, `cup(s)` */
const SUFFIX = /ful(l?s)?\b|\(s\)/i
/** Examples: `gr`, `grms.` */
const GRAMS = /^gr(s|ms?)?\.?$/i

/**
 * Tested against `language spelling unitId`, to reject words that mean another unit in that language. In French, `cc`
 * is a teaspoon and `t` is a cup (tasse). An East Asian cup holds 200 mL.
 */
const FALSE_FRIENDS =
  /^(fr c\.? ?c\.? cubic|(fr|es|pt|it) c\.? ?s?\.? cup|fr t\.? t\w+spoon|(ja|ko|zh) [^a-z]+ cup)/i

/** The unit table for mass or volume, or `undefined` for a count. */
export function tableFor(unit: string): UnitTable | undefined {
  const table = [masses, volumes].find(({ byName }) => byName.has(unit))
  return table ?? (unit === COUNT ? undefined : throwExpected("a unit of mass or volume, or 'count'", unit))
}

export const sameKind = (a: Quantity, b: Quantity): boolean => tableFor(a.unit) === tableFor(b.unit)

export const isMass = ({ unit }: Quantity): boolean => tableFor(unit) === masses

/** The id of the unit that a word means in a recipe. `oz` is a weight, and `t` is a teaspoon and never a tonne. */
export function kitchenUnit(word: string, locale: Locale): string | undefined {
  const spelling = word.replace(SUFFIX, '').replace(GRAMS, 'g')
  // Resolve masses as a field in grams would, so that the German `Pfund` is 500 g.
  const unit = [
    unitForSpelling(masses, spelling, locale, [masses.unit('gram')]),
    unitForSpelling(volumes, spelling, locale),
  ]
    .map((found) => found?.id)
    .find((id) => id && KITCHEN_UNIT.test(id))
  return unit && !FALSE_FRIENDS.test(`${locale.languageCode} ${spelling} ${unit}`) ? unit : undefined
}

/** Whether a pack for a language other than English applies. */
export const hasOwnLanguage = (locale: Locale): boolean => !!locale.lexicon && locale.languageCode !== 'en'

/** The exact amount in kilograms, cubic metres or pieces. */
export function exactSize({ value, unit }: Quantity): Ratio {
  const table = tableFor(unit)
  return table ? inBase(table.unit(unit), finite(value)) : toRatio(finite(value))
}

export const sizeOf = (quantity: Quantity): number => toNumber(exactSize(quantity))

export const ofSize = (size: Ratio, unit: string): Quantity => ({
  value: toNumber(divide(size, exactSize({ value: 1, unit }))),
  unit,
})

export const scaled = (quantity: Quantity, factor: Ratio): Quantity =>
  ofSize(multiply(exactSize(quantity), factor), quantity.unit)

/** The sum of amounts of one kind, in the smallest of their units. */
export function sumOf(amounts: readonly Quantity[]): Quantity {
  const table = tableFor(amounts[0]!.unit)
  if (!table) return ofSize(total(amounts.map(exactSize)), COUNT)
  const terms = amounts.map(({ value, unit }) => ({ value, unit: table.unit(unit) }))
  const smallest = terms.map(({ unit }) => unit).reduce((kept, unit) => (isSmaller(unit, kept) ? unit : kept))
  return { value: sumOfTerms(terms, smallest).value, unit: smallest.id }
}
