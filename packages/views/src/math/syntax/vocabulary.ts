import type { Locale } from '../../text/locale.js'
import type { MathUnit } from '../units/compound.js'

/** What the reading of an expression depends on. */
export interface Vocabulary {
  readonly locale: Locale
  readonly isVariable: (name: string) => boolean
  /** A unit by its exact name. */
  readonly unit: (name: string) => MathUnit | undefined
  /** A unit as a field would read it, in any case and in several words. */
  readonly unitBySpelling: (spelling: string) => MathUnit | undefined
  /** In a field, its own notations, such as `1h30` and `4k7`. */
  readonly shorthand?: (text: string) => { value: number; unit: MathUnit } | undefined
}
