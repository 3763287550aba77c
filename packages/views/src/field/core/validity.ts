import { explain, refuse, reword, type TextError } from '../../text/errors.js'
import { BETWEEN_BOXES } from './input-format.js'
import type { Draft } from './draft.js'
import { amountError } from './limits.js'

/** For each box, in the order in which they are drawn: why a form could not be submitted now. */
export function validityOf(draft: Draft): (TextError | null)[] {
  const { table, layout, settings } = draft.context
  const { drawnOrder, amounts, items } = draft
  const endOf = (index: number): number => draft.entryAt(index).join(BETWEEN_BOXES).length
  const unconfirmed = (index: number): TextError =>
    explain(refuse('unconfirmed', 0, endOf(index)), '', settings())
  const hasAnyEnd = amounts.some((amount, index) => amount || items[index]?.refusal)

  const errors = drawnOrder.map((index, box) => {
    if (items[index]?.refusal) {
      // Read again, as the language may have changed since.
      const { refusal } = draft.read(items[index].entry)
      return refusal ? reword(refusal, settings().messages) : unconfirmed(index)
    }
    // A range needs only one of its ends.
    if (layout.order && !amounts[index] && (box > 0 || hasAnyEnd)) return null
    const error = amountError(table, amounts[index]!, draft.unit, settings())
    return error && { ...error, end: endOf(index) }
  })
  if (errors.some(Boolean)) return errors

  const blamed = draft.lastEdited ?? drawnOrder.at(-1)!
  const [box, ends] = [drawnOrder.indexOf(blamed), drawnOrder.map((index) => amounts[index]!)]
  const crossing = layout.order?.error(ends, box, layout.order.direction(draft.place), draft.place)
  return errors.with(box, crossing ?? (draft.isUnderWay ? null : unconfirmed(blamed)))
}
