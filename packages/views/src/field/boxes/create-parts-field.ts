import type { AnyFieldProps } from '../types.js'
import { createVariant, type VariantField } from '../variant.js'
import { describeBoxes, type PartsState } from './describe-boxes.js'
import { withBoxes } from './read-boxes.js'
import { tieBoxes } from './tie-boxes.js'

/** The behaviour of `QuantityPartsInput`. Attach it to the first box. */
export function createPartsField(props: AnyFieldProps): VariantField<PartsState> {
  const field = createVariant({ adapt: withBoxes, describe: describeBoxes, tie: tieBoxes }, props)
  const { selectUnit, commit } = field
  return Object.assign(field, {
    selectUnit(unit: string) {
      // What was typed before hydration belongs to the boxes that it was typed in.
      commit()
      selectUnit(unit)
    },
  })
}
