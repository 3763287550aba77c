import { findInput, inputWithin } from '../dom/find-input.js'
import { isResetting } from '../dom/form-events.js'
import { hasFocus } from '../dom/blur.js'
import { methodsOf } from '../core/handle.js'
import type { Field, FieldMethod, FieldState } from '../types.js'

/** What `useQuantityInput` returns. */
export interface InputBinding<Attach, U extends string = string> extends Pick<Field, FieldMethod> {
  /** The unit, the error and everything else needed to render the field. The framework tracks it. */
  readonly state: FieldState<U>
  /** Binds the field to an input, or to the one inside a wrapper or a handle. `null` detaches it. */
  readonly attach: Attach
  /** The text, for an input that keeps its own. Setting it is an edit. */
  get text(): string
  set text(text: string | number | null | undefined)
}

type Target = object | null | undefined

/** `readState` is tracked by the framework, and `bind` attaches the field as the framework likes. */
export function inputBinding<Result>(
  field: Omit<Field, 'update'>,
  readState: () => FieldState,
  bind: (input: HTMLInputElement | null) => Result,
): InputBinding<(target: Target) => Result> {
  let element: HTMLElement | null = null
  return {
    ...methodsOf(field),
    attach: (target) => bind((element = target ? findInput(target) : null) as HTMLInputElement | null),
    get state() {
      return readState()
    },
    get text(): string {
      return readState().text
    },
    set text(text: string | number | null | undefined) {
      const input = inputWithin(element)
      // On a form's reset, a design system reports the first text that it saw, which may be in another unit.
      if (input && isResetting(input)) return
      const before = field.state
      field.setText(text)
      if (field.state === before || !input) return
      // Typing reaches the field's own listener first, so this change came from a button. It is committed now, as no
      // blur may follow.
      if (!field.state.text || !hasFocus(input)) field.commit()
    },
  }
}
