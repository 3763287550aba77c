import type { CompoundUnit } from '../../units/compound.js'

export interface WrittenUnit {
  readonly unit: CompoundUnit
  /** The index in the text just after the unit. */
  readonly end: number
}

/** Adjacent units that mean something other than their product. Examples: `deg C`, `ft lb`, `oz t` */
export const NOT_A_PRODUCT = /^(deg|°)|\b(lbs?|oz|pounds?|ounces?)\b/i

/** A word that is an operator. Example: the `x` of `2 m x 3 m` */
export const KEYWORD = /^(to|of|mod|x)$/
