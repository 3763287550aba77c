import type { UnitTable, Unit } from '../units/table.js'

type ByUnitOfKind<Value> = { readonly [kindId: string]: { readonly [unitId: string]: Value } }

const inAnyKind = <Value>(
  data: ByUnitOfKind<Value> | undefined,
  id: string | undefined,
): Value | undefined =>
  id ? Object.values(data ?? {}).find((units) => Object.hasOwn(units, id))?.[id] : undefined

/** A pack's entry for a unit. It may come from any kind, because physical kinds share an id only for the same unit. */
export const entryFor = <Value>(
  data: ByUnitOfKind<Value> | undefined,
  { definition, kindId }: UnitTable,
  { id }: Unit,
): Value | undefined => data?.[kindId]?.[id] ?? (definition.dimension ? inAnyKind(data, id) : undefined)

/**
 * Like `entryFor`, but also includes the entry of the unit's `spokenAs`, so gauge pressure accepts the names of `bar`.
 */
export const entriesToRead = <Value>(
  data: ByUnitOfKind<Value> | undefined,
  table: UnitTable,
  unit: Unit,
): Value[] =>
  [entryFor(data, table, unit), inAnyKind(data, unit.definition.spokenAs)].filter(
    (entry) => entry !== undefined,
  )
