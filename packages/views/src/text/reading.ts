import type { Unit } from '../units/table.js'
import type { ParseResult } from './errors.js'

/** A `ParseResult` with the extra details that fields need. */
export type Reading = ParseResult & {
  /** The units that the text names. A bare number has none. */
  readonly typedUnits?: readonly Unit[]
  /** The text was refused as ambiguous, so a field must not pass it on to its `reader`. */
  readonly isFinal?: boolean
}

export type Amount = Reading & { ok: true }
