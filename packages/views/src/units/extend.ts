import { throwExpected } from './throw-expected.js'
import type { UnitTable } from './table.js'
import type { KindDefinition } from './types.js'

/**
 * Returns the kind's definition with an application's units added. An added unit replaces a built-in unit with the same
 * id, so the application keeps working when the library later gains that id. The first unit, the everyday units and
 * units that others refer to cannot be replaced.
 */
export function extendDefinition(
  { definition, units }: UnitTable,
  added: KindDefinition['units'],
): KindDefinition {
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
