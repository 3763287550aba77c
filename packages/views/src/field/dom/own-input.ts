import type { Controller } from '../controller.js'
import type { FieldState } from '../types.js'
import { isInComponent } from './draw-input.js'
import { forEachField, rootOf } from './form-events.js'

const FLAG_PROPERTIES = { required: 'required', disabled: 'disabled', readonly: 'readOnly' } as const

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

/** An application's own input would send its text. This sends the stored form in its place. */
function onFormData(event: Event): void {
  const { formData } = event as FormDataEvent
  const replaced = new Set<string>()
  forEachField(event, (input, { settings, store }) => {
    const name = input.name || settings().name
    if (!name || isInComponent(input) || input.matches(':disabled')) return
    // Several fields may share a name, as in `sizes[]`.
    if (input.name && !replaced.has(name)) formData.set(name, store.get().formValue)
    else formData.append(name, store.get().formValue)
    replaced.add(name)
  })
}

/** Does for an application's own input what `QuantityInput` does in its markup. Returns what stops it. */
export function serveOwnInput(input: HTMLInputElement, { store }: Controller): () => void {
  rootOf(input).addEventListener('formdata', onFormData)
  let last: Partial<FieldState> = {}
  let unmark: (() => void) | undefined
  const stop = store.subscribe((state) => {
    // What the application sets stands until the field has something to say.
    for (const flag of ['required', 'disabled', 'readonly'] as const)
      if (state[flag] !== (last[flag] ?? false)) input[FLAG_PROPERTIES[flag]] = state[flag]
    if (state.error) unmark ??= markInvalid(input)
    else {
      unmark?.()
      unmark = undefined
    }
    last = state
  })
  return () => {
    stop()
    unmark?.()
  }
}
