import type { Store } from '../store.js'
import type { FieldState } from '../types.js'

const FLAG_PROPERTIES = { required: 'required', disabled: 'disabled', readonly: 'readOnly' } as const

/** Whether it belongs to `QuantityInput`, which renders its own attributes and a hidden input to submit. */
export const isInComponent = (input: HTMLInputElement): boolean => input.dataset.part === 'input'

/** Marks an input as invalid. The function that it returns gives back what the application last said. */
function markInvalid(input: HTMLInputElement): () => void {
  const applicationsOwn = input.getAttribute('aria-invalid')
  input.setAttribute('aria-invalid', 'true')
  let isOverwritten = false
  const observer = new MutationObserver(() => (isOverwritten = true))
  observer.observe(input, { attributeFilter: ['aria-invalid'] })
  return () => {
    observer.disconnect()
    if (isOverwritten) return
    if (applicationsOwn === null) input.removeAttribute('aria-invalid')
    else input.setAttribute('aria-invalid', applicationsOwn)
  }
}

/** Keeps an input in step with the field's state. Returns what stops it. */
export function drawInput(input: HTMLInputElement, store: Store<FieldState>): () => void {
  const appChoosesKeyboard = !!input.inputMode && input.inputMode !== store.get().inputMode
  input.autocomplete ||= 'off'
  input.spellcheck = false
  let last: Partial<FieldState> = {}
  let unmark: (() => void) | undefined

  const stop = store.subscribe((state) => {
    // Assigning even an equal value would cost the undo history in some browsers.
    if (input.value !== state.text) input.value = state.text
    if (state.validity || last.validity) input.setCustomValidity(state.validity?.message ?? '')
    if (!appChoosesKeyboard && state.inputMode !== last.inputMode) input.inputMode = state.inputMode
    // What the application sets on its own input stands until the field has something to say.
    for (const flag of ['required', 'disabled', 'readonly'] as const)
      if (state[flag] !== (last[flag] ?? false)) input[FLAG_PROPERTIES[flag]] = state[flag]
    if (isInComponent(input)) {
      // A form can be submitted before the framework next renders.
      const hidden = input.nextElementSibling as HTMLInputElement | null
      if (hidden?.type === 'hidden') hidden.value = state.formValue
    } else if (state.error) unmark ??= markInvalid(input)
    else {
      unmark?.()
      unmark = undefined
    }
    last = state
  })

  return () => {
    stop()
    unmark?.()
    input.setCustomValidity('')
    if (!appChoosesKeyboard) input.removeAttribute('inputmode')
  }
}
