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
 * A mass as a volume, or a volume as a mass. With no density, and for a count, the amount comes back as it is.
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
  // A density such as 125 g per cup is a rounded quotient, and that noise is not worth keeping.
  return { value: Number(value.toPrecision(14)), unit }
}

/**
 * Lets a volume field take a mass, and a mass field a volume.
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
