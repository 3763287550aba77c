import { mistake } from './mistake.js'
import type { Table } from './table.js'
import type { KindDefinition } from './types.js'

/** Keys what the library needs from a kind or a view but applications do not. */
export const INTERNALS = Symbol()

/** A kind, as the layers below `view` see it. */
export interface KindOf<U extends string = string> {
  readonly definition: KindDefinition<U>
  readonly units: readonly U[]
}

export const tableOf = (kind: object): Table =>
  (kind as { [INTERNALS]?: Table } | undefined)?.[INTERNALS] ?? mistake('a kind, such as Length', kind)

export const kindOfTable = (table: Table): KindOf & { readonly [INTERNALS]: Table } => ({
  [INTERNALS]: table,
  definition: table.definition,
  units: table.units.map((unit) => unit.id),
})
