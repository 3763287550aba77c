import type { UnitTable, Unit } from '../units/table.js'

type ByUnitOfKind<Value> = { readonly [kindId: string]: { readonly [unitId: string]: Value } }

const inAnyKind = <Value>(
  data: ByUnitOfKind<Value> | undefined,
  id: string | undefined,
): Value | undefined =>
  id ? Object.values(data ?? {}).find((units) => Object.hasOwn(units, id))?.[id] : undefined

/** A pack's entry for a unit. Physical kinds share an id only for the same unit, so any kind's entry will do. */
export const entryFor = <Value>(
  data: ByUnitOfKind<Value> | undefined,
  { definition, kindId }: UnitTable,
  { id }: Unit,
): Value | undefined => data?.[kindId]?.[id] ?? (definition.dimension ? inAnyKind(data, id) : undefined)

/** The same, and that of the unit by whose name it also goes, as gauge pressure goes by `bar`. */
export const entriesToRead = <Value>(
  data: ByUnitOfKind<Value> | undefined,
  table: UnitTable,
  unit: Unit,
): Value[] =>
  [entryFor(data, table, unit), inAnyKind(data, unit.definition.spokenAs)].filter(
    (entry) => entry !== undefined,
  )
