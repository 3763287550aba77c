import type { Unit } from '../units/table.js'
import type { ParseResult } from './errors.js'

/** What text comes to. */
export type Reading = ParseResult & {
  /** The units that it names. A bare number has none. */
  readonly typedUnits?: readonly Unit[]
  /** It was refused for what it may mean, so a field's `reader` must not try it. */
  readonly isFinal?: boolean
}

export type Amount = Reading & { ok: true }
