import * as kinds from '../../kinds/index.js'
import { countryWordsOf, symbolOf, words } from '../../text/names.js'
import { tableOf } from '../../units/kind.js'
import { memoise } from '../../units/memoise.js'
import { divide, toNumber, toRatio } from '../../units/ratio.js'
import type { UnitTable, Unit } from '../../units/table.js'
import { basesOf, sameBases, writeUnit, type Bases, type Compound, type MathUnit } from './compound.js'

/** Where kinds share a symbol or a dimension, the earlier one has it: `g` is a gram, and `pt` a pint. */
const FIRST = ['time', 'mass', 'volume', 'length', 'area', 'temperature', 'ratio', 'energy', 'pressure']

/** Their symbols read as something else in an expression, so they are written in full. */
const SYMBOL_TAKEN =
  'standardGravity arcminute arcsecond milNATO are point quintal karat thousandPerMicrolitre millionPerMicrolitre millionPerLitre billionPerLitre trillionPerLitre millimolePerMole cellPerMicrolitre unitPerLitre kilounitPerLitre unitPerMillilitre'.split(
    ' ',
  )

/**
 * These are a trade's view of a dimension, and borrow spellings: `psi` for gauge pressure, `kg/m` for a load. A spelling
 * reaches them only if it means nothing else, and no result is tidied into their units.
 */
const BORROWERS = [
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

export type Borrower = (typeof BORROWERS)[number]

export const borrowerTables = (): readonly UnitTable[] => BORROWERS.map((name) => tableOf(kinds[name]))

let tables: readonly UnitTable[] | undefined

/** The kinds that own their spellings. */
export function catalogueTables(): readonly UnitTable[] {
  const rank = ({ definition }: UnitTable): number => FIRST.indexOf(definition.id) + 1 || Infinity
  return (tables ??= Object.values(kinds)
    .map(tableOf)
    .filter((table) => !borrowerTables().includes(table))
    .sort((a, b) => rank(a) - rank(b) || 0))
}

export const everyTable = (): readonly UnitTable[] => [...catalogueTables(), ...borrowerTables()]

export const tableWith = (unitId: string): UnitTable | undefined =>
  everyTable().find((table) => table.byName.has(unitId))

/** The kind with a base of its own that a unit is of, if it shares an id with another kind, as HbA1c does `percent`. */
export const tableSharing = (unitId: string, unit: Compound): UnitTable | undefined =>
  borrowerTables().find(
    (table) => table !== tableWith(unitId) && table.byName.has(unitId) && basesOf(unit).has(table.kindId),
  )

/** A kind with no dimension is a base of its own. */
export const kindBases = ({ definition, kindId }: UnitTable): Bases =>
  new Map(Object.entries(definition.dimension ?? { [kindId]: 1 }))

/** A reciprocal unit has the inverse dimension: litres per kilometre are a volume over a length. */
export const mathUnit = /* @__PURE__ */ memoise((table: UnitTable, unit: Unit): MathUnit => {
  const { offset, reciprocal, variant, system } = unit.definition
  const difference = table.kindId === 'temperatureDifference'
  const symbol = SYMBOL_TAKEN.includes(unit.id) ? unit.id : symbolOf(unit)
  return {
    symbol:
      difference && symbol !== 'K'
        ? `Δ${symbol}`
        : variant && variant !== 'US'
          ? `${countryWordsOf(unit)[0]} ${symbol}`
          : symbol,
    scale: reciprocal ? divide(toRatio(), unit.scale) : unit.scale,
    bases: new Map(
      [...kindBases(table)].map(([base, exponent]) => [base, reciprocal ? -exponent : exponent]),
    ),
    offset: offset ? toNumber(toRatio(offset)) : undefined,
    difference,
    system,
  }
})

/** What is left of a thermometer's scale once its zero is gone. */
export const asDifference = (unit: Compound): Compound =>
  unit.map(([part, power]) => [
    part.offset ? { ...part, symbol: `Δ${part.symbol}`, offset: undefined, difference: true } : part,
    power,
  ])

/** For messages: "a length", "an area", "a quantity in kg·s". */
export function describe(unit: Compound): string {
  const bases = basesOf(unit)
  const table = everyTable().find((candidate) => sameBases(kindBases(candidate), bases))
  return !bases.size ? 'a plain number' : table ? describeKind(table) : `a quantity in ${writeUnit(unit)}`
}

export const describeKind = ({ kindId }: UnitTable): string =>
  kindId === 'hbA1c'
    ? 'an HbA1c'
    : words(kindId).replace(/^[aeiou]?/, (vowel) => (vowel ? `an ${vowel}` : 'a '))

const MOLES_PER_VOLUME: Bases = /* @__PURE__ */ new Map([
  ['amount', 1],
  ['length', -3],
])

/** A unit that counts moles, as it is where no kind says what they weigh. */
export function inMoles({ definition: { symbol = '', molesPerCubicMetre } }: Unit): MathUnit | undefined {
  return molesPerCubicMetre
    ? { symbol, scale: toRatio(molesPerCubicMetre), bases: MOLES_PER_VOLUME }
    : undefined
}
