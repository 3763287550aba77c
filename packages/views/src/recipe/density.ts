import type { Reader } from '../field/types.js'
import { parse } from '../text/parse.js'
import { inBase } from '../units/convert.js'
import { tableOf } from '../units/kind.js'
import { throwExpected } from '../units/throw-expected.js'
import { divide, multiply } from '../units/ratio.js'
import { checkQuantity, smallest } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { COUNT, exactSize, isMass, ofSize, sameKind } from './measures.js'
import { densities, masses, volumes } from './tables.js'

/**
 * Converts a mass to a volume, or a volume to a mass. A count is returned unchanged, as is an amount that needs a
 * density when none is given.
 * @example
 * convertByDensity({ value: 1, unit: 'cupUS' }, 'gram', stapleDensity('flour')) // 125 g
 */
export function convertByDensity(
  amount: Quantity,
  unit: string,
  density: Quantity | null | undefined,
): Quantity {
  const target = { value: 1, unit }
  if (sameKind(amount, target)) return ofSize(exactSize(amount), unit)
  if (!density || amount.unit === COUNT || unit === COUNT) return amount
  const table = densities
  if (checkQuantity(table, density)!.value <= 0) throwExpected('a density above zero', density)
  const { value } = ofSize(
    (isMass(target) ? multiply : divide)(exactSize(amount), inBase(table.unit(density.unit), density.value)),
    unit,
  )
  // A density such as 125 g per cup is a rounded quotient. Keeping 14 digits removes that rounding error.
  return { value: Number(value.toPrecision(14)), unit }
}

/**
 * Creates a field `reader` that accepts a mass in a volume field, or a volume in a mass field.
 * @example
 * createField({ kind: Volume, unit: 'cupUS', reader: densityReader(stapleDensity('flour')) })
 */
export function densityReader(density: Quantity | null | undefined): Reader {
  return (text, kind, { unit, locale, languages }) => {
    const table = tableOf(kind)
    const other = parse(table.kindId === 'mass' ? volumes : masses, text, { locale, languages })
    if (!density || !other.ok || !other.quantity) return
    return {
      ok: true,
      quantity: convertByDensity(
        other.quantity,
        (unit ? smallest(table.parts(unit)) : table.units[0]).id,
        density,
      ),
    }
  }
}
