import { throwExpected } from './throw-expected.js'
import type { UnitTable } from './table.js'
import type { KindDefinition } from './types.js'

/** The property key under which kinds and views keep data that is private to the library. */
export const INTERNALS = Symbol()

/** The part of `Kind` that modules can use without importing from `view/`. */
export interface KindOf<U extends string = string> {
  readonly definition: KindDefinition<U>
  readonly units: readonly U[]
}

export function tableOf(kind: object): UnitTable {
  const internals = (kind as { [INTERNALS]?: Partial<UnitTable> } | undefined)?.[INTERNALS]
  // A view has internals too, but they are not a table.
  const hint = internals
    ? '. That is a view, which goes in the `view` prop'
    : typeof kind === 'string'
      ? '. Bind the class itself, not its name'
      : ''
  return internals?.byName ? (internals as UnitTable) : throwExpected('a `kind`, such as Length', kind, hint)
}

export const kindOfTable = (table: UnitTable): KindOf & { readonly [INTERNALS]: UnitTable } => ({
  [INTERNALS]: table,
  definition: table.definition,
  units: table.units.map((unit) => unit.id),
})
