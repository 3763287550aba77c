import { basesOf, sameBases, systemOf, type Bases, type Compound } from '../units/compound.js'
import { LINE_LOAD } from '../values/trade-results.js'
import { converts } from '../values/value.js'
import { findUnit } from './unit-names.js'

/** For each dimension, the usual metric unit and the usual customary one.  */
const USUAL = {
  speed: ['m/s', 'ft/s'],
  force: ['N', 'lbf'],
  pressure: ['Pa', 'psi'],
  power: ['W', 'hp'],
  moment: ['N m', 'lbf ft'],
} as const

function compoundFrom(written: string): Compound {
  const [above, below] = written.split('/') as [string, string?]
  const terms = above.split(' ').map((name) => [findUnit(name)!, 1] as const)
  return below ? [...terms, [findUnit(below)!, -1]] : terms
}

const countOf = (bases: Bases): number => [...bases.values()].reduce((sum, power) => sum + Math.abs(power), 0)

/** `gpm/in²` has lengths that cancel, and `mi/h` has nothing that does. */
const cancels = (unit: Compound): boolean =>
  unit.reduce((sum, [part, power]) => sum + Math.abs(power) * countOf(part.bases), 0) > countOf(basesOf(unit))

const isCustomary = (unit: Compound): boolean => (systemOf(unit) ?? 'metric') !== 'metric'

/** A unit for a result that would otherwise be left in one such as `gpm·psi` or `kW/rpm`. */
export function usualUnit(unit: Compound): Compound | undefined {
  // A shaft's speed brings an angle with it, which counts as 1.
  const turns = unit.some(([{ bases }]) => bases.has('angle') && bases.has('time'))
  if (!turns && !cancels(unit)) return
  return Object.values(USUAL)
    .map((units) => compoundFrom(units[isCustomary(unit) ? 1 : 0]))
    .find((usual) => (turns ? converts : sameBases)(basesOf(unit), basesOf(usual)))
}

/** A line load times a span squared is a moment, whatever else has that size. */
export function unitOfTrade(unit: Compound): Compound | undefined {
  const hasLoad = unit.some(([part, power]) => power === 1 && sameBases(part.bases, LINE_LOAD))
  const isKips = unit.some(([{ symbol }]) => /^(klf|kip)/.test(symbol))
  const moment = compoundFrom(isKips ? 'kip ft' : isCustomary(unit) ? 'lbf ft' : 'kN m')
  return hasLoad && sameBases(basesOf(unit), basesOf(moment)) ? moment : undefined
}
