import { SUPERSCRIPTS } from '../units/compound.js'

/** The name of a variable, a function or a unit. Examples: `sigma_max`, `x₁`, `°C` */
export const NAME = /[\p{L}_°℃℉][\p{L}\p{Nd}_°₀-₉]*/uy

/**
 * A unit's name that `NAME` would miss or split: alone, the `fl` of `fl oz` is a femtolitre.
 * Examples: `fl oz`, `US gal`, `kPa(g)`, `%`, `"`
 */
export const QUALIFIED_NAME =
  /(?:(?:US|UK|AU|imp|metric|fl|sq|cu)\.? +(?=\p{L})(?!to\b)(?!(?<=AU +)(?:in|as) )){1,3}\p{L}+|[kM]?Pa\(g\)|''|[%‰'"]/uy

/** The gap in a qualified name. Example: the `. ` of `fl. oz` */
export const QUALIFIER_GAP = /\.? +/g

/** The number that an exponent stands for. Examples: `^-2` and `⁻²` are both -2 */
export function powerOf(written: string): number {
  const digits = written.replace('^', '').replace('⁻', '-')
  return Number(digits.replace(/[^-\d]/g, (raised) => `${SUPERSCRIPTS.indexOf(raised)}`))
}
