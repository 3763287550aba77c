import * as kinds from '../../kinds/index.js'
import { countryWordsOf, symbolOf, words } from '../../text/names.js'
import { tableOf } from '../../units/kind.js'
import { memoise } from '../../units/memoise.js'
import { divide, toNumber, toRatio } from '../../units/ratio.js'
import type { UnitTable, Unit } from '../../units/table.js'
import {
  dimensionOf,
  sameDimension,
  writeUnit,
  type DimensionMap,
  type CompoundUnit,
  type MathUnit,
} from './compound.js'
import { MOLES_PER_VOLUME } from './dimensions.js'

/** Where kinds share a symbol or a dimension, the earlier kind wins: `g` is a gram, and `pt` a pint. */
const KIND_PRIORITY = [
  'time',
  'mass',
  'volume',
  'length',
  'area',
  'temperature',
  'ratio',
  'energy',
  'pressure',
]

/** Units whose symbol means something else in an expression, so results show their id. */
const WRITTEN_BY_ID =
  'standardGravity arcminute arcsecond milNATO are point quintal karat thousandPerMicrolitre millionPerMicrolitre millionPerLitre billionPerLitre trillionPerLitre millimolePerMole cellPerMicrolitre unitPerLitre kilounitPerLitre unitPerMillilitre'.split(
    ' ',
  )

/**
 * Specialised kinds that borrow other kinds' spellings: `psi` for gauge pressure, `kg/m` for a load. They are searched
 * only if no primary kind knows a spelling, and `simplify` never picks their units.
 */
const OVERLAPPING_KINDS = [
  'BloodGlucose',
  'EnergyEconomy',
  'GaugePressure',
  'HeatTransferCoefficient',
  'LineLoad',
  'Pace',
  'SecondMomentOfArea',
  'SectionModulus',
  'SpecificHeat',
  'ThermalConductivity',
  // These come last, so that a spelling or an id that they share keeps its meaning.
  'CellCount',
  'EnzymeActivity',
  'HbA1c',
  'MassConcentration',
  'MassPerArea',
  'MolarConcentration',
] as const satisfies readonly (keyof typeof kinds)[]

export type OverlappingKind = (typeof OVERLAPPING_KINDS)[number]

export const overlappingTables = (): readonly UnitTable[] =>
  OVERLAPPING_KINDS.map((name) => tableOf(kinds[name]))

let tables: readonly UnitTable[] | undefined

/** Every kind that is not in `OVERLAPPING_KINDS`, in order of priority. */
export function primaryTables(): readonly UnitTable[] {
  const rank = ({ definition }: UnitTable): number => KIND_PRIORITY.indexOf(definition.id) + 1 || Infinity
  return (tables ??= Object.values(kinds)
    .map(tableOf)
    .filter((table) => !overlappingTables().includes(table))
    .sort((a, b) => rank(a) - rank(b) || 0))
}

export const allTables = (): readonly UnitTable[] => [...primaryTables(), ...overlappingTables()]

export const tableWithUnit = (unitId: string): UnitTable | undefined =>
  allTables().find((table) => table.byName.has(unitId))

/**
 * Finds the overlapping kind that `unit` belongs to when a different kind also has `unitId`, as HbA1c and ratio both have
 * `percent`.
 */
export const overlappingTableWithUnit = (unitId: string, unit: CompoundUnit): UnitTable | undefined =>
  overlappingTables().find(
    (table) =>
      table !== tableWithUnit(unitId) && table.byName.has(unitId) && dimensionOf(unit).has(table.kindId),
  )

/** A kind that declares no dimension is its own base dimension. */
export const dimensionOfKind = ({ definition, kindId }: UnitTable): DimensionMap =>
  new Map(Object.entries(definition.dimension ?? { [kindId]: 1 }))

/** A reciprocal unit has the inverse dimension: litres per kilometre are a volume over a length. */
export const mathUnit = /* @__PURE__ */ memoise((table: UnitTable, unit: Unit): MathUnit => {
  const { offset, reciprocal, variant, system } = unit.definition
  const isDifference = table.kindId === 'temperatureDifference'
  const symbol = WRITTEN_BY_ID.includes(unit.id) ? unit.id : symbolOf(unit)
  return {
    symbol:
      isDifference && symbol !== 'K'
        ? `Δ${symbol}`
        : variant && variant !== 'US'
          ? `${countryWordsOf(unit)[0]} ${symbol}`
          : symbol,
    scale: reciprocal ? divide(toRatio(), unit.scale) : unit.scale,
    dimension: new Map(
      [...dimensionOfKind(table)].map(([base, exponent]) => [base, reciprocal ? -exponent : exponent]),
    ),
    offset: offset ? toNumber(toRatio(offset)) : undefined,
    isDifference,
    system,
  }
})

/** Turns °C and °F into Δ°C and Δ°F, which have no offset. */
export const asDifference = (unit: CompoundUnit): CompoundUnit =>
  unit.map(([part, power]) => [
    part.offset ? { ...part, symbol: `Δ${part.symbol}`, offset: undefined, isDifference: true } : part,
    power,
  ])

/** For messages: "a length", "an area", "a quantity in kg·s". */
export function dimensionPhrase(unit: CompoundUnit): string {
  const dimension = dimensionOf(unit)
  const table = allTables().find((candidate) => sameDimension(dimensionOfKind(candidate), dimension))
  return !dimension.size ? 'a plain number' : table ? kindPhrase(table) : `a quantity in ${writeUnit(unit)}`
}

export const kindPhrase = ({ kindId }: UnitTable): string =>
  kindId === 'hbA1c'
    ? 'an HbA1c'
    : words(kindId).replace(/^[aeiou]?/, (vowel) => (vowel ? `an ${vowel}` : 'a '))

/** A molar concentration as moles per volume, for use where no kind supplies a molar mass. */
export function inMoles({ definition: { symbol = '', molesPerCubicMetre } }: Unit): MathUnit | undefined {
  return molesPerCubicMetre
    ? { symbol, scale: toRatio(molesPerCubicMetre), dimension: MOLES_PER_VOLUME }
    : undefined
}
