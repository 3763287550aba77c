import { amountIn } from '../../units/convert.js'
import { mistake } from '../../units/mistake.js'
import { checkQuantity, isLinear, isScale, type Table, type Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { fail, WrongKind } from '../errors.js'
import { describe, describeKind, kindBases, mathUnit, tableWith } from '../units/catalogue.js'
import { basesOf, raise, sameBases, sameScale, scaleOf, type Compound } from '../units/compound.js'
import { power } from './powers.js'
import { convert, converts, offsetOf, poundHint, pure, scalar, type Value } from './value.js'

export const compoundOf = (table: Table, unit: Unit): Compound => [[mathUnit(table, unit), 1]]

const noValue = (): never => fail('domain', 'This amount cannot be given in that unit.')

export function fromQuantity(
  quantity: Quantity,
  table = tableWith(quantity.unit) ?? mistake('a unit of the catalogue, or a view', quantity.unit),
): Value {
  const own = table.unit(checkQuantity(table, quantity)!.unit)
  const unit = isScale(own) ? own : table.units.find(isLinear)!
  return pure(amountIn(table, quantity, unit) ?? noValue(), compoundOf(table, unit))
}

/** A value as a quantity of a kind: in `wanted`, else in its own unit if the kind has that, else in the kind's first. */
export function toQuantity(value: Value, table: Table, wanted?: Unit): Quantity {
  const bases = basesOf(scalar(value).unit)
  const fits = table.units.filter(
    (unit) =>
      !unit.definition.toBase && (isScale(unit) ? converts : sameBases)(bases, mathUnit(table, unit).bases),
  )
  if (fits.length === 0 || (!kindBases(table).size && bases.size)) {
    throw new WrongKind(
      'dimension-mismatch',
      `This is ${describe(value.unit)}, but ${describeKind(table)} is needed.${poundHint(value.unit, compoundOf(table, table.units[0]))}`,
    )
  }
  const scale = scaleOf(value.unit)
  const alike = fits.filter(
    (unit) =>
      sameScale(mathUnit(table, unit).scale, scale) && !unit.definition.offset === !offsetOf(value.unit),
  )
  const via =
    (wanted && fits.includes(wanted) ? wanted : undefined) ??
    alike.find((unit) => mathUnit(table, unit).symbol === value.unit[0]?.[0].symbol) ??
    alike[0] ??
    fits[0]!
  if (table.definition.id === 'temperature' && value.unit[0]?.[0].difference) {
    throw new WrongKind('dimension-mismatch', 'This is a temperature difference, but a reading is needed.')
  }
  const quantity = { value: convert(value, compoundOf(table, via)).amount, unit: via.id }
  return wanted ? { value: amountIn(table, quantity, wanted) ?? noValue(), unit: wanted.id } : quantity
}

/** Miles per gallon and litres per 100 km convert, though each is one over the other. */
export function convertOrInvert(value: Value, unit: Compound): Value {
  const economy = tableWith('milePerGallonUS')!
  const isEconomy = ([only, other]: Compound): boolean =>
    !other && economy.units.some((listed) => mathUnit(economy, listed) === only?.[0])
  const inverts =
    (isEconomy(value.unit) || isEconomy(unit)) && sameBases(basesOf(raise(value.unit, -1)), basesOf(unit))
  return convert(inverts ? power(value, pure(-1)) : value, unit)
}
