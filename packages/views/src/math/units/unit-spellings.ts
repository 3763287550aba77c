import type { Locale } from '../../text/locale.js'
import { unitForSpelling } from '../../text/choose-unit.js'
import type { UnitTable, Unit } from '../../units/table.js'
import { overlappingTables, primaryTables, inMoles, mathUnit } from './catalogue.js'
import { sameDimension, sameScale, type MathUnit } from './compound.js'

const MAX_SPELLING_LENGTH = 64

/**
 * Finds the unit that a field would read a spelling as. A kind with one of `preferredUnits` wins. Otherwise the kinds
 * must agree, or exactly one must have the spelling as its symbol.
 */
export function findUnitBySpelling(
  spelling: string,
  locale: Locale,
  preferredUnits: readonly Unit[] = [],
): MathUnit | undefined {
  if (spelling.length > MAX_SPELLING_LENGTH) return
  const matchesIn = (tables: readonly UnitTable[]): { unit: MathUnit; isPreferred: boolean }[] =>
    tables.flatMap((table) => {
      const own = preferredUnits.filter((unit) => table.units.includes(unit))
      const match = unitForSpelling(table, spelling, locale, own)
      // With no preferred unit, a local word such as `Pfund` means the metric unit and not the imperial one.
      const prefersMetric =
        match && own.length === 0 && locale.lexicon && match.definition.system === 'imperial'
      const unit = prefersMetric ? unitForSpelling(table, spelling, locale, [table.units[0]]) : match
      return unit && !unit.definition.toBase
        ? [{ unit: inMoles(unit) ?? mathUnit(table, unit), isPreferred: own.length > 0 }]
        : []
    })
  // Line loads are searched only in a field of line loads. Elsewhere the kilogram of `kg per m` is a mass.
  const isSearched = ({ definition, units }: UnitTable): boolean =>
    definition.id !== 'lineLoad' || preferredUnits.some((unit) => units.includes(unit))
  const primaryMatches = matchesIn(primaryTables())
  const matches =
    primaryMatches.length > 0 ? primaryMatches : matchesIn(overlappingTables().filter(isSearched))
  const first = matches[0]?.unit
  const agrees = ({ unit }: { unit: MathUnit }): boolean =>
    sameDimension(unit.dimension, first!.dimension) && sameScale(unit.scale, first!.scale)
  // A field of forces reads `KGS` too, but only the kilogram has that symbol.
  const bySymbol = matches.filter(({ unit }) =>
    [unit.symbol, `${unit.symbol}s`].some((symbol) => symbol.toLowerCase() === spelling.toLowerCase()),
  )
  const only = bySymbol.length === 1 && spelling.length > 2 ? bySymbol[0]!.unit : undefined
  return matches.find(({ isPreferred }) => isPreferred)?.unit ?? (matches.every(agrees) ? first : only)
}
