import { inputWithin } from '../field/dom/find-input.js'
import type { Field, FieldHandle } from '../field/types.js'

/** What a component offers a script. `element` is its input, or holds it. */
export function fieldHandle(
  field: Pick<Field, 'state' | 'setText' | 'setAmount' | 'commit' | 'step' | 'selectUnit' | 'revert'>,
  element: () => Element | null | undefined,
): FieldHandle {
  const { setText, setAmount, commit, step, selectUnit, revert } = field
  return {
    setText,
    setAmount,
    commit,
    step,
    selectUnit,
    revert,
    focus: (options) => inputWithin(element())?.focus(options),
    select: () => inputWithin(element())?.select(),
    get validity() {
      return field.state.validity
    },
  }
}
