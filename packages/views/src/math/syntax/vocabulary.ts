import type { Locale } from '../../text/locale.js'
import type { MathUnit } from '../units/compound.js'

/** What the tokeniser and parser need to know about names. The same text parses differently if a name is a variable. */
export interface Vocabulary {
  readonly locale: Locale
  readonly isVariable: (name: string) => boolean
  /** Finds a unit by its exact, case-sensitive name. */
  readonly unit: (name: string) => MathUnit | undefined
  /** Finds a unit as a field's parser would: in any letter case, and in several words. */
  readonly unitBySpelling: (spelling: string) => MathUnit | undefined
  /** Set only in a field. Reads that field's own notations, such as `1h30` and `4k7`. */
  readonly shorthand?: (text: string) => { value: number; unit: MathUnit } | undefined
}
