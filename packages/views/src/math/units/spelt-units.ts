import type { Locale } from '../../text/locale.js'
import { meaningOf } from '../../text/choose-unit.js'
import type { UnitTable, Unit } from '../../units/table.js'
import { borrowerTables, catalogueTables, inMoles, mathUnit } from './catalogue.js'
import { sameBases, sameScale, type MathUnit } from './compound.js'

const LONGEST_SPELLING = 64

/** The unit that fields read a spelling as, unless those of two kinds disagree. The kind of a `likely` unit comes first. */
export function speltUnit(
  spelling: string,
  locale: Locale,
  likely: readonly Unit[] = [],
): MathUnit | undefined {
  if (spelling.length > LONGEST_SPELLING) return
  const meaningsIn = (tables: readonly UnitTable[]): { unit: MathUnit; isLikely: boolean }[] =>
    tables.flatMap((table) => {
      const own = likely.filter((unit) => table.units.includes(unit))
      const formal = meaningOf(table, spelling, locale, own)
      // With no field to say otherwise, a `Pfund` is what it is in a metric one.
      const isDoubtful =
        formal && own.length === 0 && locale.lexicon && formal.definition.system === 'imperial'
      const unit = isDoubtful ? meaningOf(table, spelling, locale, [table.units[0]]) : formal
      return unit && !unit.definition.toBase
        ? [{ unit: inMoles(unit) ?? mathUnit(table, unit), isLikely: own.length > 0 }]
        : []
    })
  // Away from a field of loads, the kilogram of `kg per m` is a mass.
  const mayBorrow = ({ definition, units }: UnitTable): boolean =>
    definition.id !== 'lineLoad' || likely.some((unit) => units.includes(unit))
  const owned = meaningsIn(catalogueTables())
  const meanings = owned.length > 0 ? owned : meaningsIn(borrowerTables().filter(mayBorrow))
  const first = meanings[0]?.unit
  const agrees = ({ unit }: { unit: MathUnit }): boolean =>
    sameBases(unit.bases, first!.bases) && sameScale(unit.scale, first!.scale)
  // A field of forces reads `KGS` too, but only the kilogram has that symbol.
  const bySymbol = meanings.filter(({ unit }) =>
    [unit.symbol, `${unit.symbol}s`].some((symbol) => symbol.toLowerCase() === spelling.toLowerCase()),
  )
  const only = bySymbol.length === 1 && spelling.length > 2 ? bySymbol[0]!.unit : undefined
  return meanings.find(({ isLikely }) => isLikely)?.unit ?? (meanings.every(agrees) ? first : only)
}
