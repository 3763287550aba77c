import type { Field, FieldHandle } from '../types.js'

/** What a component offers a script. `element` is its input, or holds its boxes. A framework may track `readState`. */
export function fieldHandle(
  field: Pick<Field, 'state' | 'setText' | 'setAmount' | 'commit' | 'step' | 'selectUnit' | 'revert'>,
  element: () => Element | null | undefined,
  readState = () => field.state,
): FieldHandle {
  const { setText, setAmount, commit, step, selectUnit, revert } = field
  const input = (): HTMLInputElement | undefined =>
    element()?.querySelector('input') ?? (element() as HTMLInputElement)
  return {
    setText,
    setAmount,
    commit,
    step,
    selectUnit,
    revert,
    focus: (options) => input()?.focus(options),
    select: () => input()?.select(),
    get validity() {
      return readState().validity
    },
  }
}
