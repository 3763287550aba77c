import { localeFor } from '../../text/locale.js'
import { unitForSpelling } from '../../text/choose-unit.js'
import { amountIn } from '../../units/convert.js'
import { throwExpected } from '../../units/throw-expected.js'
import {
  checkQuantity,
  isLinear,
  isReciprocal,
  isScale,
  type UnitTable,
  type Unit,
} from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { fail, WrongKindError } from '../errors.js'
import {
  dimensionPhrase,
  kindPhrase,
  allTables,
  inMoles,
  dimensionOfKind,
  mathUnit,
  tableWithUnit,
} from '../units/catalogue.js'
import {
  dimensionOf,
  raise,
  sameDimension,
  sameScale,
  scaleOf,
  writeUnit,
  type DimensionMap,
  type CompoundUnit,
  type MathUnit,
} from '../units/compound.js'
import { GAUGE } from '../units/dimensions.js'
import { isOverpressure } from '../units/pressures.js'
import { power } from './powers.js'
import { convert, isConvertible, offsetOf, poundHint, makeValue, requireScalar, type Value } from './value.js'

export const compoundOf = (table: UnitTable, unit: Unit): CompoundUnit => [[mathUnit(table, unit), 1]]

const noValue = (): never => fail('domain', 'This amount cannot be given in that unit.')

/**
 * Without `kind`, a molar unit is not converted to a mass, as the molar mass is unknown: glucose and cholesterol share
 * unit ids.
 */
export function fromQuantity(quantity: Quantity, kind?: UnitTable): Value {
  const table =
    kind ?? tableWithUnit(quantity.unit) ?? throwExpected('a unit of the catalogue, or a view', quantity.unit)
  const own = table.unit(checkQuantity(table, quantity)!.unit)
  const moles = !kind && inMoles(own)
  if (moles) return makeValue(quantity.value, [[moles, 1]])
  const unit = isScale(own) ? own : table.units.find(isLinear)!
  return makeValue(amountIn(table, quantity, unit) ?? noValue(), compoundOf(table, unit))
}

/** Reads the mass in `kg/cm²` or `lb/ft` as a force, as gauges and drawings do, but only if `wanted` needs a force. */
function asLoad(value: Value, wanted: DimensionMap): Value {
  const isPerLength = (dimensionOf(value.unit).get('length') ?? 0) < 0
  if (value.origin === 'computed' || !isPerLength || sameDimension(dimensionOf(value.unit), wanted))
    return value
  for (const table of allTables().filter((candidate) => sameDimension(dimensionOfKind(candidate), wanted))) {
    const load = unitForSpelling(table, writeUnit(value.unit), localeFor())
    if (load && !inMoles(load)) return { ...value, unit: compoundOf(table, load) }
  }
  return value
}

const inWantedUnit = (quantity: Quantity, table: UnitTable, wanted?: Unit): Quantity =>
  wanted ? { value: amountIn(table, quantity, wanted) ?? noValue(), unit: wanted.id } : quantity

/** Converts a value in moles for a concentration kind, which knows its substance's molar mass. */
function molarQuantity(value: Value, table: UnitTable, wanted?: Unit): Quantity | undefined {
  const fits = table.units.filter(
    (unit) => inMoles(unit) && sameDimension(inMoles(unit)!.dimension, dimensionOf(value.unit)),
  )
  const via = fits.find((unit) => sameScale(inMoles(unit)!.scale, scaleOf(value.unit))) ?? fits[0]
  if (!via) return
  const quantity = { value: convert(value, [[inMoles(via)!, 1]]).amount, unit: via.id }
  return inWantedUnit(quantity, table, wanted)
}

/** An expression reads `6.5%` as the ratio 0.065. For the HbA1c kind it must stay 6.5, on that kind's percent scale. */
function hbA1cQuantity(value: Value, table: UnitTable, wanted?: Unit): Quantity | undefined {
  const isAsWritten =
    value.origin !== 'computed' && value.origin !== 'requested' && !dimensionOf(value.unit).size
  if (table.kindId !== 'hbA1c' || !isAsWritten) return
  const own = table.units.find(({ definition }) => definition.symbol === writeUnit(value.unit))
  if (!own) return
  const quantity = { value: value.amount, unit: own.id }
  return inWantedUnit(quantity, table, wanted)
}

/**
 * Converts a value to a quantity of a kind. The unit is `wanted`, or else the value's own if the kind has it, or else
 * the first that fits.
 */
export function toQuantity(given: Value, table: UnitTable, wanted?: Unit): Quantity {
  const isGaugeAgain = isOverpressure(given.unit) && sameDimension(dimensionOfKind(table), GAUGE)
  const value: Value = isGaugeAgain
    ? { ...given, unit: [[{ ...given.unit[0]![0], dimension: GAUGE, pressureFrom: undefined }, 1]] }
    : asLoad(given, dimensionOfKind(table))
  const dimension = dimensionOf(requireScalar(value).unit)
  const special = molarQuantity(value, table, wanted) ?? hbA1cQuantity(value, table, wanted)
  if (special) return special
  const fits = table.units.filter(
    (unit) =>
      !unit.definition.toBase &&
      (isScale(unit) ? isConvertible : sameDimension)(dimension, mathUnit(table, unit).dimension),
  )
  if (fits.length === 0 || (!dimensionOfKind(table).size && dimension.size)) {
    throw new WrongKindError(
      'dimension-mismatch',
      `This is ${dimensionPhrase(value.unit)}, but ${kindPhrase(table)} is needed.${poundHint(value.unit, compoundOf(table, table.units[0]))}`,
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
  if (table.kindId === 'temperature' && value.unit[0]?.[0].isDifference) {
    throw new WrongKindError(
      'dimension-mismatch',
      'This is a temperature difference, but a reading is needed.',
    )
  }
  const quantity = { value: convert(value, compoundOf(table, via)).amount, unit: via.id }
  return inWantedUnit(quantity, table, wanted)
}

/** Whether the unit's reciprocal measures the same thing, as with pace and speed, or fuel economy. */
function isInvertible(unit: CompoundUnit): boolean {
  // Period and frequency are such a pair, as are resistance and conductance.
  if (['second', 'ohm'].some((id) => sameDimension(dimensionOfKind(tableWithUnit(id)!), dimensionOf(unit))))
    return true
  const isSame = ({ dimension, scale }: MathUnit): boolean =>
    sameDimension(dimension, dimensionOf(unit)) && sameScale(scale, scaleOf(unit))
  return allTables().some(
    (table) =>
      table.units.some(isReciprocal) && table.units.some((listed) => isSame(mathUnit(table, listed))),
  )
}

/** Miles per gallon and litres per 100 km convert, though each is one over the other. */
export const isReciprocalConversion = (from: CompoundUnit, to: CompoundUnit): boolean =>
  sameDimension(dimensionOf(raise(from, -1)), dimensionOf(to)) && (isInvertible(from) || isInvertible(to))

export const convertOrInvert = (value: Value, unit: CompoundUnit): Value =>
  convert(
    isReciprocalConversion(value.unit, unit) ? power(value, makeValue(-1)) : asLoad(value, dimensionOf(unit)),
    unit,
  )
