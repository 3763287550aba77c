import { american } from '../units/table.js'
import { normalise } from './normalise.js'

/** Examples: `sq. ft`, `cubic metre`, but not `cup` */
const SQUARE_OR_CUBIC = /\b(?:(sq)(?:uare)?|cu(?:bic)?(?!p))[ .]*([a-z]+)/i
/** What people put inside a unit, or leave out. Examples: `N·m`, `ft-lb`, `m^2`, `gal (UK)` */
const PUNCTUATION = /(?<!^m(?= m$))[ .·⋅*^()]|-(?=\D)/g

/** One key for all the ways to write the same thing: `sq. ft`, `ft^2` and `ft²` are `ft2`. */
export const keyOf = (spelling: string): string =>
  american(normalise(spelling).text.normalize('NFKC'))
    .replace("''", '"')
    .replace(/μ/g, 'u')
    .replace(/deg(rees?)?/i, '°')
    .replace(/ (per|an?) /gi, '/')
    .replace(SQUARE_OR_CUBIC, (_, square, word) => word + (square ? 2 : 3))
    .replace(PUNCTUATION, '')

/** The key for a case-insensitive match. Its leading space keeps it apart from exact keys, which have no spaces. */
export const caselessKey = (key: string): string => ' ' + key.toLowerCase()
