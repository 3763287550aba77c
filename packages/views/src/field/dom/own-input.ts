import type { Controller } from '../controller.js'
import type { FieldState } from '../types.js'
import { rootOf } from './form-events.js'

const FLAG_PROPERTIES = { required: 'required', disabled: 'disabled', readonly: 'readOnly' } as const

const controllers = /* @__PURE__ */ new WeakMap<Element, Controller>()

/** Marks an input as invalid. The function that it returns gives back what the application last said. */
const markInvalid = (input: HTMLInputElement): (() => void) => {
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
const onFormData = (event: Event): void => {
  const { formData, target } = event as FormDataEvent
  const replaced = new Set<string>()
  for (const input of (target as HTMLFormElement).elements as Iterable<HTMLInputElement>) {
    const controller = controllers.get(input)
    const name = controller && (input.name || controller.settings().name)
    if (!name || input.matches(':disabled')) continue
    // Several fields may share a name, as in `sizes[]`.
    const { formValue } = controller.store.get()
    if (input.name && !replaced.has(name)) formData.set(name, formValue)
    else formData.append(name, formValue)
    replaced.add(name)
  }
}

/** Does for an application's own input what `QuantityInput` does in its markup. Returns what stops it. */
export const serveOwnInput = (input: HTMLInputElement, controller: Controller): (() => void) => {
  controllers.set(input, controller)
  // All fields share this listener: adding it a second time does nothing.
  rootOf(input).addEventListener('formdata', onFormData)
  let last: Partial<FieldState> = {}
  let unmark: (() => void) | undefined
  const stop = controller.store.subscribe((state) => {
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
    controllers.delete(input)
  }
}
