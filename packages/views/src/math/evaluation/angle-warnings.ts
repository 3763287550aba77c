import { basesOf, type Compound } from '../units/compound.js'
import { hasUnit, type Value } from '../values/value.js'

// A radian counts as 1, so a turn is 2π. Textbook formulas often count a turn as 1, and put the 2π in by hand.

const TURNS = /^(rpm|rps)$/

export const hasTurns = (unit: Compound): boolean =>
  basesOf(unit).has('angle') && unit.some(([{ symbol }]) => TURNS.test(symbol))

export const PI_WITH_TURNS =
  'A turn already counts as 2π here, so π may be counted twice. To count turns, write “(N / rev)” for N, or “* rev” before “to rpm”.'

export const RADIANS_AS_HERTZ = 'If this root is in rad/s, divide it by 2π to get hertz.'

/** A lead, a feed or a displacement is for each turn, and a radius is for each radian. */
function mayBeForEachTurn({ unit }: Value): boolean {
  const bases = basesOf(unit)
  return bases.size === 1 && [1, 3].includes(bases.get('length')!)
}

export function productWarning(a: Value, b: Value): string | undefined {
  if ((hasTurns(a.unit) && mayBeForEachTurn(b)) || (hasTurns(b.unit) && mayBeForEachTurn(a)))
    return 'A turn counts as 2π here, as in v = ω r. For an amount in each turn, write a unit such as “mm/rev”.'
}

export function argumentWarning(name: string, [angle]: readonly Value[]): string | undefined {
  if (!/^(sin|cos|tan)$/.test(name) || !angle || hasUnit(angle) || angle.cells) return
  if (Math.abs(angle.amount) > 2 * Math.PI && Number.isInteger(angle.amount * 100))
    return `A plain number is in radians here. For degrees, write “${name}(${angle.amount}°)”.`
}
