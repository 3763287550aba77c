import { checkPrecision } from '../text/precision.js'
import { mergeByUnit, purposeOf, type Purpose } from '../text/purpose.js'
import { checkAllowedUnits } from '../units/choices.js'
import { tableOf } from '../units/kind.js'
import { throwExpected } from '../units/throw-expected.js'
import { joinParts } from '../units/table.js'
import type { Dimension, UnitsByRegion } from '../units/types.js'
import { defineQuantity } from './define-quantity.js'
import type { DisplayOptions } from './display-unit.js'
import type { Kind } from './types.js'

/** The ids of the built-in kinds. Importing them would bundle every kind. A test checks that the list is complete. */
const BUILT_IN_IDS =
  'acceleration angle angularSpeed area bloodGlucose capacitance cellCount charge current dataRate dataSize density dynamicViscosity energy energyEconomy enzymeActivity force frequency fuelEconomy gaugePressure hbA1c heatTransferCoefficient illuminance inductance kinematicViscosity length lineLoad mass massConcentration massFlow massPerArea molarConcentration pace power pressure ratio resistance secondMomentOfArea sectionModulus specificHeat speed temperature temperatureDifference thermalConductivity time torque voltage volume volumeFlow'

interface PurposeOptions<U extends string> extends Pick<
  DisplayOptions<U>,
  'systemUnits' | 'units' | 'byUnit' | 'precision' | 'usage'
> {
  /** @internal */
  readonly regions?: UnitsByRegion
}

const mapEntries = <Value, Result>(
  record: Readonly<Record<string, Value | undefined>> | undefined,
  map: (key: string, value: Value) => [string, Result],
): Record<string, Result> | undefined =>
  record &&
  Object.fromEntries(Object.entries(record).flatMap(([key, value]) => (value ? [map(key, value)] : [])))

/**
 * Defines a kind for one use of another kind, such as the length of a pool, with its own unit preference. It has the
 * parent's units and stored format. `options` become the defaults of its views and widgets.
 * @example
 * const PoolLength = definePurpose(Length, 'poolLength', { systemUnits: { metric: 'metre', us: 'yard', uk: 'metre' } })
 */
export function definePurpose<U extends string, D extends Dimension | undefined>(
  kind: Kind<U, D>,
  id: string,
  options: PurposeOptions<NoInfer<U>> = {},
): Kind<U, D> {
  const table = tableOf(kind)
  const taken = [...BUILT_IN_IDS.split(' '), table.definition.id, table.kindId]
  if (typeof id !== 'string' || !id || id in Object.prototype || taken.includes(id))
    throwExpected('an id for the purpose that no kind has', id)

  const parent = purposeOf(table)
  const ownIds = (unit: string): string => joinParts(table.parts(unit))
  const units = checkAllowedUnits(table, options.units) ?? parent?.units
  const systemUnits = mapEntries<string, string>(options.systemUnits, (system, unit) => [
    system,
    ownIds(unit),
  ])
  const byUnit = mapEntries(options.byUnit as Purpose['byUnit'], (unit, own) => [
    ownIds(unit),
    { ...own, precision: checkPrecision(own.precision) },
  ])
  const choosesUnits = systemUnits || options.usage
  const purpose: Purpose = {
    kindId: table.kindId,
    units: units && Object.freeze(units),
    systemUnits: { ...(!options.usage && parent?.systemUnits), ...systemUnits },
    regions: options.regions ?? (choosesUnits ? undefined : parent?.regions),
    usage: options.usage ?? parent?.usage,
    precision: checkPrecision(options.precision) ?? parent?.precision,
    byUnit: mergeByUnit(parent, { byUnit, precision: options.precision }),
  }
  const everyday = units && [
    ...new Set(units.flatMap((unit) => table.parts(unit).map((part) => part.id as U))),
  ]
  return defineQuantity({ ...kind.definition, id, everyday: everyday ?? kind.definition.everyday, purpose })
}
