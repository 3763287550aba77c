import { throwExpected } from './throw-expected.js'
import type { UnitTable } from './table.js'
import type { KindDefinition } from './types.js'

/** Keys what the library needs from a kind or a view but applications do not. */
export const INTERNALS = Symbol()

/** A kind, as the layers below `view` see it. */
export interface KindOf<U extends string = string> {
  readonly definition: KindDefinition<U>
  readonly units: readonly U[]
}

export const tableOf = (kind: object): UnitTable =>
  (kind as { [INTERNALS]?: UnitTable } | undefined)?.[INTERNALS] ??
  throwExpected('a kind, such as Length', kind)

export const kindOfTable = (table: UnitTable): KindOf & { readonly [INTERNALS]: UnitTable } => ({
  [INTERNALS]: table,
  definition: table.definition,
  units: table.units.map((unit) => unit.id),
})
