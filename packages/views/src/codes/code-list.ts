import { tableOf, type KindOf } from '../units/kind.js'
import type { UnitTable } from '../units/table.js'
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

/** Codes by kind and unit, separated by spaces. All are read, and the first is written, unless it is `-`. */
export type Codes = Readonly<Record<string, Readonly<Record<string, string>>>>

/**
 * The codes of a kind's units. Units added by an application get none, as their size may differ from the standard's.
 */
function entriesFor(codes: Codes, table: UnitTable): [id: string, codes: string[]][] {
  const { definition, units } = table
  // A concentration has the same units for every substance.
  const isConcentration = units.some((unit) => unit.definition.molesPerCubicMetre)
  const ofKind = Object.hasOwn(codes, table.kindId) ? codes[table.kindId]! : {}
  return Object.entries(
    isConcentration
      ? { ...codes.massConcentration, ...codes.molarConcentration, ...codes.bloodGlucose }
      : ofKind,
  )
    .filter(([id]) => Object.hasOwn(definition.units, id) && !definition.addedUnits?.includes(id))
    .map(([id, written]) => [id, written.split(' ')])
}

/** No real code is this long, and the patterns that normalise a code take quadratic time. */
const LONGEST_CODE = 200

/** Creates a `CodeList`. `keyOf` normalises the different spellings of one code. */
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
    if (typeof code !== 'string' || code === '-' || code.length > LONGEST_CODE) return undefined
    const key = keyOf(code)
    const found =
      entries.find(([, own]) => own.includes(code)) ?? entries.find(([, own]) => own.map(keyOf).includes(key))
    return found?.[0] as U | undefined
  },
})
