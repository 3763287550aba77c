import { dimensionOf, sameDimension, writeUnit, type CompoundUnit } from '../units/compound.js'
import { ENERGY, PRESSURE } from '../units/dimensions.js'
import { hasUnit, type Value } from '../values/value.js'

// Warnings that depend on the values in a line, and not only on its text.

/** A radian counts as 1, so a revolution is 2π. Textbook formulas often count it as 1 and write the 2π themselves. */
const REVOLUTION_RATE = /^(rpm|rps)$/

export const hasRevolutions = (unit: CompoundUnit): boolean =>
  dimensionOf(unit).has('angle') && unit.some(([{ symbol }]) => REVOLUTION_RATE.test(symbol))

export const PI_WITH_REVOLUTIONS =
  'A turn already counts as 2π here, so π may be counted twice. To count turns, write “(N / rev)” for N, or “* rev” before “to rpm”.'

export const RADIANS_AS_HERTZ = 'If this root is in rad/s, divide it by 2π to get hertz.'

/**
 * Whether a value may be per revolution (a screw's lead, a pump's displacement, a cycle's work), unlike a torque, which
 * is per radian.
 */
function mayBePerRevolution({ unit }: Value): boolean {
  const dimension = dimensionOf(unit)
  const isWork = unit.some(
    ([part, power]) => power === 1 && (/J$/.test(part.symbol) || sameDimension(part.dimension, PRESSURE)),
  )
  if (isWork && sameDimension(dimension, ENERGY)) return true
  return dimension.size === 1 && [1, 3].includes(dimension.get('length')!)
}

/** `to` drops an angle that is left over, and with it a factor of 2π for each turn. */
export function conversionWarning(from: CompoundUnit, to: CompoundUnit): string | undefined {
  if (
    from.some(([{ symbol }]) => symbol === 'rev') &&
    dimensionOf(from).has('angle') &&
    !dimensionOf(to).has('angle')
  )
    return 'A “rev” is left over, and counts as 2π here. To count it as 1, cancel it with “* rev” or “/ rev”.'
}

/** Warns that `20 C` is in coulombs and `70 F` in farads, when the number is in the range of everyday temperatures. */
function degreesWarning(number: Value, { unit, origin }: Value): string | undefined {
  const letter = origin === 'unit-only' && !hasUnit(number) && /^[CF]$/.exec(writeUnit(unit))?.[0]
  if (letter && Math.abs(number.amount) >= 10 && Math.abs(number.amount) <= 2500)
    return `“${letter}” is a ${letter === 'C' ? 'coulomb' : 'farad'} here. For degrees, write “°${letter}”.`
}

export function productWarning(a: Value, b: Value): string | undefined {
  if ((hasRevolutions(a.unit) && mayBePerRevolution(b)) || (hasRevolutions(b.unit) && mayBePerRevolution(a)))
    return 'A turn counts as 2π here, as in v = ω r. For an amount in each turn, write a unit such as “mm/rev”.'
  return degreesWarning(a, b)
}

export function quotientWarning(a: Value, b: Value): string | undefined {
  if (writeUnit(a.unit) === 'nm' && /^(kn|kts?)$/.test(writeUnit(b.unit)))
    return '“nm” is a nanometre here. For nautical miles, write “nmi”.'
}

/** Kelvins subtracted from °C or °F count as a difference, but 150 or more is likely an absolute temperature. */
export function differenceWarning(a: Value, b: Value): string | undefined {
  if (/^°[CF]$/.test(writeUnit(a.unit)) && /^(K|°R)$/.test(writeUnit(b.unit)) && b.amount >= 150)
    return 'The second temperature is a difference here. If it is a reading, put both in kelvins first: “(T1 to K) - T2”.'
}

export function argumentWarning(name: string, [angle]: readonly Value[]): string | undefined {
  if (!/^(sin|cos|tan)$/.test(name) || !angle || hasUnit(angle) || angle.cells) return
  if (Math.abs(angle.amount) > Math.PI && Number.isInteger(angle.amount * 100))
    return `A plain number is in radians here. For degrees, write “${name}(${angle.amount}°)”.`
}
