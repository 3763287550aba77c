import type { Controller } from '../core/controller.js'
import type { FieldState } from '../types.js'
import { bindAnnouncer } from '../dom/announcer.js'
import { rootOf } from '../dom/form-events.js'
import { hasFocus } from '../dom/blur.js'
import { bindTextInput } from '../dom/sync-input.js'

const FLAG_PROPERTIES = { required: 'required', disabled: 'disabled', readonly: 'readOnly' } as const

const NOT_SENT = ':disabled,[type=checkbox]:not(:checked),[type=radio]:not(:checked),button'

const controllers = /* @__PURE__ */ new WeakMap<Element, Controller>()

/** Sets `aria-invalid`, and returns a function that restores the application's own value. */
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

/** A custom element makes up a name for an input that has none. Example: `ion-input-0` */
function hasMadeUpName(input: HTMLInputElement): boolean {
  const [, element] = /^([a-z]+(?:-[a-z]+)+)-\d+$/.exec(input.name) ?? []
  return !!element && !!input.closest(element)
}

/** Replaces the text that an application's own input submits with the field's `formValue`. */
const onFormData = (event: Event): void => {
  const { formData, target } = event as FormDataEvent
  const inputs = [...((target as HTMLFormElement).elements as Iterable<HTMLInputElement>)]
  if (!inputs.some((input) => controllers.has(input))) return
  // Inputs may share a name, as in `sizes[]`, and `FormData` can only replace all of a name's entries.
  const entries = [...formData]
  const unmatched = new Set(entries)
  for (const input of inputs.filter((each) => !each.matches(NOT_SENT))) {
    const entry = [...unmatched].find(([name, value]) => name === input.name && value === input.value)
    if (entry) unmatched.delete(entry)
    const controller = controllers.get(input)
    if (!controller) continue
    const { name } = controller.settings()
    const { formValue } = controller.store.get()
    if (entry) entry.splice(0, 2, name && hasMadeUpName(input) ? name : input.name, formValue)
    else if (name && !input.name) entries.push([name, formValue])
  }
  for (const name of new Set(formData.keys())) formData.delete(name)
  for (const [name, value] of entries) formData.append(name, value)
}

/**
 * The text that a detached field left in an input. The next field must not mistake it for text typed before
 * hydration.
 */
const textAtDetach = /* @__PURE__ */ new WeakMap<HTMLInputElement, string>()

/**
 * Binds an application's own input, and sets the attributes that `QuantityInput` has in its markup. Returns a cleanup
 * function.
 */
export function bindHeadlessInput(input: HTMLInputElement, controller: Controller): () => void {
  if (input.value === textAtDetach.get(input)) input.value = controller.store.get().text
  const applicationsKeyboard = input.getAttribute('inputmode')
  controllers.set(input, controller)
  // All fields share this listener: adding it a second time does nothing.
  rootOf(input).addEventListener('formdata', onFormData)
  const removeAnnouncer = bindAnnouncer(input, controller)
  let last: Partial<FieldState> = {}
  let unmark: (() => void) | undefined
  const cleanup = bindTextInput(input, controller, (state) => {
    // A flag is set only when it changes, so the application's own attribute is otherwise left alone.
    for (const flag of ['required', 'disabled', 'readonly'] as const)
      if (state[flag] !== (last[flag] ?? false)) input[FLAG_PROPERTIES[flag]] = state[flag]
    if (state.error) unmark ??= markInvalid(input)
    else {
      unmark?.()
      unmark = undefined
    }
    last = state
  })
  // Svelte's binding reports text that was typed before hydration. No blur will follow, so it is committed now.
  if (!hasFocus(input))
    controller.dispatch((editor) => editor.draft?.phase === 'typing' && editor.commit('leave'))

  return () => {
    cleanup()
    removeAnnouncer()
    unmark?.()
    controllers.delete(input)
    input.setCustomValidity('')
    if (applicationsKeyboard === null) input.removeAttribute('inputmode')
    textAtDetach.set(input, input.value)
  }
}
