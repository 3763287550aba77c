import { matchAt } from '../../../text/number-patterns.js'
import { dimensionOf, sameDimension, type CompoundUnit } from '../../units/compound.js'
import type { Vocabulary } from '../vocabulary.js'
import { NOT_A_PRODUCT, type WrittenUnit } from './shared.js'

/** Examples: `ft-lb`, `kW-h` */
const HYPHENATED_WORDS = /\p{L}+(?:-\p{L}+)+(?![\p{L}\d(_])/uy

/** Reads `kN-m` as a product. Units of different dimensions cannot be subtracted, so the dash is not a minus. */
export function hyphenatedUnitAt(text: string, at: number, vocabulary: Vocabulary): WrittenUnit | undefined {
  const spelling = matchAt(HYPHENATED_WORDS, text, at)?.[0]
  if (!spelling) return
  const end = at + spelling.length
  const names = spelling.split('-')
  const parts = names.flatMap((name) => vocabulary.unit(name) ?? [])
  const areUnits = parts.length === names.length
  const product: CompoundUnit = parts.map((part) => [part, 1])
  const listed = vocabulary.unitBySpelling(spelling)
  // A field's spelling must have the product's dimension, or `m-g` would be a milligram. `ft-lb` is exempt: its pound is a force.
  const isListed =
    listed &&
    (areUnits
      ? sameDimension(listed.dimension, dimensionOf(product)) || NOT_A_PRODUCT.test(spelling)
      : names.some((name) => name.length > 2 && !vocabulary.isVariable(name)))
  if (isListed) return { unit: [[listed, 1]], end }
  const isProduct =
    areUnits && !names.some(vocabulary.isVariable) && !sameDimension(parts[0]!.dimension, parts[1]!.dimension)
  return isProduct ? { unit: product, end } : undefined
}
