import { inBase } from '../units/convert.js'
import { divide, toNumber, total } from '../units/ratio.js'
import { isLinear, sizeIn, type UnitTable, type Unit } from '../units/table.js'

/** A number with its unit: one part of `5 ft 11 in`. */
export interface Term {
  readonly value: number
  readonly unit: Unit
}

/** The exact sum of the terms, in `unit`, which defaults to the last term's unit. */
export function sumOf(terms: readonly Term[], unit = terms.at(-1)!.unit): Term {
  if (terms.length === 1 && terms[0]!.unit === unit) return terms[0]!
  const sum = total(terms.map((term) => inBase(term.unit, term.value)))
  return { value: toNumber(divide(sum, unit.scale)), unit }
}

/**
 * Whether people write this kind in parts, such as `5 ft 11 in`. True for length, area, volume, mass, time, angle, and
 * kinds with no dimension.
 */
export function isWrittenInParts({ definition: { dimension } }: UnitTable): boolean {
  if (!dimension) return true
  const [[base, power] = ['', 0], ...others] = Object.entries(dimension)
  return others.length === 0 && power! > 0 && ['length', 'mass', 'time', 'angle'].includes(base)
}

export const isSmaller = (small: Unit, large: Unit): boolean =>
  isLinear(large) && isLinear(small) && sizeIn(large, small) > 1

const isMetric = ({ definition }: Unit): boolean => definition.system === 'metric'

export const isSameSystem = (a: Unit, b: Unit): boolean => isMetric(a) === isMetric(b)

const isSpoon = ({ id }: Unit): boolean => id.includes('spoon')

/** Whether `small` can follow `large` as a part of one amount, as inches follow feet. */
export function isPartOf(table: UnitTable, large: Unit, small: Unit): boolean {
  if (!isSmaller(small, large)) return false
  // Spoons may follow any country's cup, and times need not divide evenly: a month is not a whole number of days.
  if (isSpoon(small)) return !!large.definition.variant || isSpoon(large)
  if (table.kindId === 'time') return true
  // These are two amounts each: `100 m 0.35 mm` (a line's length and thickness) and `1 mg 20 mcg` (two drugs).
  const skipsMinor = (large.definition.minor ?? small.id) !== small.id
  if (isMetric(large) && (skipsMinor || /^(milli|micro)?gram$/.test(large.id))) return false
  return isSameSystem(large, small) && Number.isInteger(sizeIn(large, small))
}
