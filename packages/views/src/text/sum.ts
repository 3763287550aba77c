import { inBase } from '../units/convert.js'
import { divide, toNumber, total } from '../units/ratio.js'
import { isLinear, sizeIn, type UnitTable, type Unit } from '../units/table.js'

/** A number with its unit: one part of `5 ft 11 in`. */
export interface Term {
  readonly value: number
  readonly unit: Unit
}

/** Their exact sum, in `unit` or else that of the last. */
export function sumOf(terms: readonly Term[], unit = terms.at(-1)!.unit): Term {
  if (terms.length === 1 && terms[0]!.unit === unit) return terms[0]!
  const sum = total(terms.map((term) => inBase(term.unit, term.value)))
  return { value: toNumber(divide(sum, unit.scale)), unit }
}

/** Whether people write its amounts in parts: lengths, areas, volumes, masses, times, angles, and an application's own things. */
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
  // A spoon is in every kitchen, and a month is no whole number of days.
  if (isSpoon(small)) return !!large.definition.variant || isSpoon(large)
  if (table.kindId === 'time') return true
  // `100 m 0.35 mm` is a fishing line, and `1 mg 20 mcg` two drugs.
  const skipsMinor = (large.definition.minor ?? small.id) !== small.id
  if (isMetric(large) && (skipsMinor || /^(milli|micro)?gram$/.test(large.id))) return false
  return isSameSystem(large, small) && Number.isInteger(sizeIn(large, small))
}
