import { explain, refuse, reword, type TextError } from '../../text/errors.js'
import { BOX_SEPARATOR } from './input-format.js'
import type { Draft } from './draft.js'
import { amountError } from './limits.js'

/** The validation error of each box, or `null`, in the order of the boxes. */
export function validityOf(draft: Draft): (TextError | null)[] {
  const { table, layout, settings } = draft.config
  const { boxOrder, amounts, items } = draft
  const endOf = (index: number): number => draft.textsAt(index).join(BOX_SEPARATOR).length
  const unconfirmed = (index: number): TextError =>
    explain(refuse('unconfirmed', 0, endOf(index)), '', settings())
  const hasAnyEnd = amounts.some((amount, index) => amount || items[index]?.refusal)

  const errors = boxOrder.map((index, box) => {
    if (items[index]?.refusal) {
      // The text is parsed again, as the locale may have changed since it was refused.
      const { refusal } = draft.read(items[index].inputTexts)
      return refusal ? reword(refusal, settings().messages) : unconfirmed(index)
    }
    // A range needs only one of its ends.
    if (layout.order && !amounts[index] && (box > 0 || hasAnyEnd)) return null
    const error = amountError(table, amounts[index]!, draft.unit, settings())
    return error && { ...error, end: endOf(index) }
  })
  if (errors.some(Boolean)) return errors

  const faultIndex = draft.lastEdited ?? boxOrder.at(-1)!
  const [box, ends] = [boxOrder.indexOf(faultIndex), boxOrder.map((index) => amounts[index]!)]
  const crossing = layout.order?.error(ends, box, layout.order.direction(draft.context), draft.context)
  return errors.with(box, crossing ?? (draft.isActive ? null : unconfirmed(faultIndex)))
}
