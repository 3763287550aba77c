import type { Controller } from '../core/controller.js'
import type { FieldState } from '../types.js'
import { bindAnnouncer } from '../dom/announcer.js'
import { rootOf } from '../dom/form-events.js'
import { hasFocus } from '../dom/blur.js'
import { tieText } from '../dom/sync-input.js'

const FLAG_PROPERTIES = { required: 'required', disabled: 'disabled', readonly: 'readOnly' } as const

const NOT_SENT = ':disabled,[type=checkbox]:not(:checked),[type=radio]:not(:checked),button'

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

/** A custom element makes up a name for an input that has none. Example: `ion-input-0` */
function hasMadeUpName(input: HTMLInputElement): boolean {
  const [, element] = /^([a-z]+(?:-[a-z]+)+)-\d+$/.exec(input.name) ?? []
  return !!element && !!input.closest(element)
}

/** An application's own input would send its text. This sends the stored form in its place. */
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

/** The text that a field left in an input, which the next must not take for a person's. */
const leftBehind = /* @__PURE__ */ new WeakMap<HTMLInputElement, string>()

/** Does for an application's own input what `QuantityInput` does in its markup. Returns what unties it. */
export function tieOwnInput(input: HTMLInputElement, controller: Controller): () => void {
  if (input.value === leftBehind.get(input)) input.value = controller.store.get().text
  const applicationsKeyboard = input.getAttribute('inputmode')
  controllers.set(input, controller)
  // All fields share this listener: adding it a second time does nothing.
  rootOf(input).addEventListener('formdata', onFormData)
  const removeAnnouncer = bindAnnouncer(input, controller)
  let last: Partial<FieldState> = {}
  let unmark: (() => void) | undefined
  const untie = tieText(input, controller, (state) => {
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
  // Svelte hands over text that was typed before hydration by itself, and no blur will follow.
  if (!hasFocus(input)) controller.act((editor) => editor.draft?.phase === 'typing' && editor.commit('leave'))

  return () => {
    untie()
    removeAnnouncer()
    unmark?.()
    controllers.delete(input)
    input.setCustomValidity('')
    if (applicationsKeyboard === null) input.removeAttribute('inputmode')
    leftBehind.set(input, input.value)
  }
}
