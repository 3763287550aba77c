import { mistake } from './mistake.js'
import type { Table } from './table.js'
import type { KindDefinition } from './types.js'

/**
 * A kind with an application's units. One takes the place of a unit with the same id, as the catalogue may have gained
 * that since. Only the units that the kind is built on cannot be replaced.
 */
export function extended({ definition, units }: Table, added: KindDefinition['units']): KindDefinition {
  const builtOn = [
    units[0].id,
    ...(definition.everyday ?? []),
    ...units.flatMap(({ definition: { of, minor } }) => [of, minor]),
  ]
  const ids = Object.keys(added)
  for (const id of ids) if (builtOn.includes(id)) mistake('a new unit id', id)
  const kept = Object.entries(definition.units).filter(([id]) => !ids.includes(id))
  return {
    ...definition,
    units: { ...Object.fromEntries(kept), ...added },
    addedUnits: [...(definition.addedUnits ?? []), ...ids],
  }
}
