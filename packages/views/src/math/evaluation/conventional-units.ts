import {
  dimensionOf,
  sameDimension,
  systemOf,
  type DimensionMap,
  type CompoundUnit,
} from '../units/compound.js'
import { LINE_LOAD } from '../units/dimensions.js'
import { isConvertible } from '../values/value.js'
import { findUnit } from './unit-names.js'

/** The metric and the customary unit of each dimension. */
const CONVENTIONAL_UNITS = {
  speed: ['m/s', 'ft/s'],
  force: ['N', 'lbf'],
  pressure: ['Pa', 'psi'],
  power: ['W', 'hp'],
  moment: ['N m', 'lbf ft'],
} as const

function compoundFrom(written: string): CompoundUnit {
  const [above, below] = written.split('/') as [string, string?]
  const terms = above.split(' ').map((name) => [findUnit(name)!, 1] as const)
  return below ? [...terms, [findUnit(below)!, -1]] : terms
}

const countOf = (dimension: DimensionMap): number =>
  [...dimension.values()].reduce((sum, power) => sum + Math.abs(power), 0)

/** `gpm/in²` has lengths that cancel, and `mi/h` has nothing that does. */
const cancels = (unit: CompoundUnit): boolean =>
  unit.reduce((sum, [part, power]) => sum + Math.abs(power) * countOf(part.dimension), 0) >
  countOf(dimensionOf(unit))

const isCustomary = (unit: CompoundUnit): boolean => (systemOf(unit) ?? 'metric') !== 'metric'

/** A unit for a result that would otherwise be left in one such as `gpm·psi` or `kW/rpm`. */
export function conventionalUnit(unit: CompoundUnit): CompoundUnit | undefined {
  // A rotational speed adds an angle to the dimension. It is ignored, as a radian counts as 1.
  const turns = unit.some(([{ dimension }]) => dimension.has('angle') && dimension.has('time'))
  if (!turns && !cancels(unit)) return
  return Object.values(CONVENTIONAL_UNITS)
    .map((units) => compoundFrom(units[isCustomary(unit) ? 1 : 0]))
    .find((usual) => (turns ? isConvertible : sameDimension)(dimensionOf(unit), dimensionOf(usual)))
}

/** The unit for a line load times a span squared: a bending moment, though it has the dimension of an energy. */
export function bendingMomentUnit(unit: CompoundUnit): CompoundUnit | undefined {
  const hasLoad = unit.some(([part, power]) => power === 1 && sameDimension(part.dimension, LINE_LOAD))
  const isKips = unit.some(([{ symbol }]) => /^(klf|kip)/.test(symbol))
  const moment = compoundFrom(isKips ? 'kip ft' : isCustomary(unit) ? 'lbf ft' : 'kN m')
  return hasLoad && sameDimension(dimensionOf(unit), dimensionOf(moment)) ? moment : undefined
}
