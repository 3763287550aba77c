import { tableOf, type KindOf } from '../units/kind.js'
import type { Table } from '../units/table.js'
import type { UnitName } from '../units/types.js'

/**
 * A standard's codes for units. Each method gives `undefined` where there is none.
 * @example
 * const list: CodeList = ucum
 */
export interface CodeList {
  codeOf<U extends string>(kind: KindOf<U>, unit: NoInfer<UnitName<U>>): string | undefined
  unitOf<U extends string>(kind: KindOf<U>, code: string): U | undefined
}

/** By kind and unit: the code to write, and then others that are read, with spaces between. A first of `-` writes none. */
export type Codes = Readonly<Record<string, Readonly<Record<string, string>>>>

/** A unit that an application has added may be of any size, whatever its id. */
function entriesFor(codes: Codes, table: Table): [id: string, codes: string[]][] {
  const { definition, units } = table
  // A concentration has the same units for every substance.
  const kindId = units.some((unit) => unit.definition.molesPerCubicMetre) ? 'bloodGlucose' : table.kindId
  return Object.entries(Object.hasOwn(codes, kindId) ? codes[kindId]! : {})
    .filter(([id]) => Object.hasOwn(definition.units, id) && !definition.addedUnits?.includes(id))
    .map(([id, written]) => [id, written.split(' ')])
}

/** `keyOf` folds the ways to write one code. */
export const codeList = (codes: Codes, keyOf = (code: string): string => code): CodeList => ({
  codeOf(kind, unit) {
    const table = tableOf(kind)
    return (
      entriesFor(codes, table)
        .find(([id]) => id === table.byName.get(unit)?.id)?.[1][0]
        ?.replace(/^-$/, '') || undefined
    )
  },
  unitOf<U extends string>(kind: KindOf<U>, code: string) {
    const entries = entriesFor(codes, tableOf(kind))
    if (typeof code !== 'string' || code === '-') return undefined
    const found =
      entries.find(([, own]) => own.includes(code)) ??
      entries.find(([, own]) => own.map(keyOf).includes(keyOf(code)))
    return found?.[0] as U | undefined
  },
})
