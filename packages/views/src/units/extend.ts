import { throwExpected } from './throw-expected.js'
import type { UnitTable } from './table.js'
import type { KindDefinition } from './types.js'

/**
 * A kind with an application's units. One takes the place of a unit with the same id, as the catalogue may have gained
 * that since. Only the units that the kind is built on cannot be replaced.
 */
export function extended({ definition, units }: UnitTable, added: KindDefinition['units']): KindDefinition {
  const builtOn = [
    units[0].id,
    ...(definition.everyday ?? []),
    ...units.flatMap(({ definition: { of, minor } }) => [of, minor]),
  ]
  const ids = Object.keys(added)
  for (const id of ids) if (builtOn.includes(id)) throwExpected('a new unit id', id)
  const kept = Object.entries(definition.units).filter(([id]) => !ids.includes(id))
  return {
    ...definition,
    units: { ...Object.fromEntries(kept), ...added },
    addedUnits: [...(definition.addedUnits ?? []), ...ids],
  }
}
