import { matchAt } from '../../../text/number-patterns.js'
import type { Vocabulary } from '../vocabulary.js'
import { KEYWORD, NOT_A_PRODUCT, type WrittenUnit } from './shared.js'

/** Two to eight words, with a space or a slash between them. Example: `miles per hour` */
const WORDS = /[\p{L}°][\p{L}\p{M}\d°.]*(?:[ /][\p{L}°][\p{L}\p{M}\d°.]*){1,7}/uy
/** Shows that adjacent units are part of a longer product. Example: the `/s` of `lb ft/s` */
const PRODUCT_CONTINUES = / *[/^·*⁻²³]|\) *\/ *s(?:\^2|²)| (?!(?:to|in|as|x)\b)\p{L}/uy
/** The liquid of a pressure unit. Examples: `mm Hg`, `in H2O` */
const MANOMETER_LIQUID = /^(Hg|H2O)$/

/** Reads the longest run of words that names one unit. Examples: `nautical miles`, `deg C`, `miles per hour` */
export function multiWordUnitAt(text: string, at: number, vocabulary: Vocabulary): WrittenUnit | undefined {
  // `of` may stand inside a name, as in `inches of water`.
  const isVariableOrKeyword = (part: string, index: number): boolean =>
    vocabulary.isVariable(part) || (KEYWORD.test(part) && !(part === 'of' && index > 0))
  const all = matchAt(WORDS, text, at)?.[0].split(' ') ?? []
  for (let count = all.length; count > 1; count--) {
    const parts = all.slice(0, count)
    const spelling = parts.join(' ')
    const end = at + spelling.length
    if (parts.some(isVariableOrKeyword) || text[end] === '(') continue
    const isPhrase =
      MANOMETER_LIQUID.test(parts[1]!) ||
      parts.some((part) => part.length > 1 && !vocabulary.unit(part) && !vocabulary.unit(parts.join(''))) ||
      (NOT_A_PRODUCT.test(spelling) && !matchAt(PRODUCT_CONTINUES, text, end))
    const unit = isPhrase && vocabulary.unitBySpelling(spelling)
    if (unit) return { unit: [[unit, 1]], end }
  }
}
