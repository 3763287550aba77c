import { findInput, inputWithin } from '../dom/find-input.js'
import { isResetting } from '../dom/form-events.js'
import { hasFocus } from '../dom/blur.js'
import type { Field, FieldState } from '../types.js'

/** What `useQuantityInput` returns. */
export interface InputBinding<Attach, U extends string = string> extends Pick<
  Field,
  'selectUnit' | 'revert' | 'commit' | 'step' | 'setText' | 'setAmount'
> {
  /** The unit, the error and all else that there is to draw. The framework tracks it. */
  readonly state: FieldState<U>
  /** Ties the field to an input, or to the one inside a wrapper or behind a handle. `null` lets go. */
  readonly attach: Attach
  /** For an input that keeps its own text. A write is an edit. */
  get text(): string
  set text(text: string | number | null | undefined)
}

type Target = object | null | undefined

/** `readState` is tracked by the framework, and `tie` attaches the field as the framework likes. */
export function inputBinding<Result>(
  field: Omit<Field, 'update'>,
  readState: () => FieldState,
  tie: (input: HTMLInputElement | null) => Result,
): InputBinding<(target: Target) => Result> {
  const { selectUnit, revert, commit, step, setText, setAmount } = field
  let element: HTMLElement | null = null
  return {
    selectUnit,
    revert,
    commit,
    step,
    setText,
    setAmount,
    attach: (target) => tie((element = target ? findInput(target) : null) as HTMLInputElement | null),
    get state() {
      return readState()
    },
    get text(): string {
      return readState().text
    },
    set text(text: string | number | null | undefined) {
      const input = inputWithin(element)
      // A design system answers a form's reset with the first text that it saw, which may be in another unit.
      if (input && isResetting(input)) return
      const before = field.state
      field.setText(text)
      if (field.state === before || !input) return
      // The field hears typing first, so this came from a button. Clearing is final, and no blur may follow.
      if (!field.state.text || !hasFocus(input)) commit()
    },
  }
}
