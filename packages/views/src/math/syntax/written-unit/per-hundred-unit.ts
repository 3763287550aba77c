import { matchAt } from '../../../text/number-patterns.js'
import type { Vocabulary } from '../vocabulary.js'
import type { WrittenUnit } from './shared.js'

/** Example: `L/100km` */
const PER_HUNDRED_AT_END = /\p{L}+ ?\/ ?100.{0,32}?(?= *$)/uy

/** Reads a unit that has 100 in its denominator, as in `to L/100km`. It must run to the end of the text. */
export function perHundredUnitAt(text: string, at: number, vocabulary: Vocabulary): WrittenUnit | undefined {
  const spelling = matchAt(PER_HUNDRED_AT_END, text, at)?.[0] ?? ''
  const unit = spelling && vocabulary.unitBySpelling(spelling)
  return unit ? { unit: [[unit, 1]], end: at + spelling.length } : undefined
}
