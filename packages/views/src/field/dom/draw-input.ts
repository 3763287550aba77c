import type { Store } from '../store.js'
import type { FieldState } from '../types.js'

/** Whether it belongs to `QuantityInput`, which renders its own attributes and a hidden input to submit. */
export const isInComponent = (input: HTMLInputElement): boolean => input.dataset.part === 'input'

/** Keeps an input in step with the field's state. Returns what stops it. */
export const drawInput = (input: HTMLInputElement, store: Store<FieldState>): (() => void) => {
  const appChoosesKeyboard = !!input.inputMode && input.inputMode !== store.get().inputMode
  input.autocomplete ||= 'off'
  input.spellcheck = false

  return store.subscribe(({ text, validity, inputMode, formValue }) => {
    // Assigning even an equal value would cost the undo history in some browsers.
    if (input.value !== text) input.value = text
    input.setCustomValidity(validity?.message ?? '')
    if (!appChoosesKeyboard) input.inputMode = inputMode
    // A form can be submitted before the framework next renders.
    const hidden = input.nextElementSibling as HTMLInputElement | null
    if (isInComponent(input) && hidden?.type === 'hidden') hidden.value = formValue
  })
}
