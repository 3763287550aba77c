import type { Controller } from '../controller.js'
import type { FieldState } from '../types.js'
import { rootOf } from './form-events.js'
import { hasFocus } from './leave.js'
import { tieText } from './tie.js'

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

/** A custom element makes up a name for an input that has none. Example: `ion-input-0` */
function hasMadeUpName(input: HTMLInputElement): boolean {
  const [, element] = /^([a-z]+(?:-[a-z]+)+)-\d+$/.exec(input.name) ?? []
  return !!element && !!input.closest(element)
}

/** An application's own input would send its text. This sends the stored form in its place. */
const onFormData = (event: Event): void => {
  const { formData, target } = event as FormDataEvent
  const replaced = new Set<string>()
  for (const input of (target as HTMLFormElement).elements as Iterable<HTMLInputElement>) {
    const controller = controllers.get(input)
    if (!controller || input.matches(':disabled')) continue
    const { name: given } = controller.settings()
    const isMadeUp = given && hasMadeUpName(input)
    if (isMadeUp) formData.delete(input.name)
    const ownName = isMadeUp ? '' : input.name
    const name = ownName || given
    if (!name) continue
    // Several fields may share a name, as in `sizes[]`.
    const { formValue } = controller.store.get()
    if (ownName && !replaced.has(name)) formData.set(name, formValue)
    else formData.append(name, formValue)
    replaced.add(name)
  }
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
  if (!hasFocus(input))
    controller.act((editor) => editor.draft()?.phase === 'typing' && editor.commit('leave'))

  return () => {
    untie()
    unmark?.()
    controllers.delete(input)
    input.setCustomValidity('')
    if (applicationsKeyboard === null) input.removeAttribute('inputmode')
    leftBehind.set(input, input.value)
  }
}
