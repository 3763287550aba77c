import type { Controller } from '../controller.js'
import { isInComponent } from './draw-input.js'

const controllers = /* @__PURE__ */ new WeakMap<Element, Controller>()

function forEachField(event: Event, visit: (input: HTMLInputElement, controller: Controller) => void): void {
  for (const element of Array.from((event.target as HTMLFormElement).elements ?? [])) {
    const controller = controllers.get(element)
    if (controller) visit(element as HTMLInputElement, controller)
  }
}

/** A script can submit a form while one of its fields still has focus. */
const onSubmit = (event: Event): void => forEachField(event, (_, { act }) => act((editor) => editor.commit()))

function onReset(event: Event): void {
  if (event.defaultPrevented) return
  forEachField(event, (input, { act, settings, store }) => {
    const { ignoresReset } = settings()
    const isIgnored = typeof ignoresReset === 'function' ? ignoresReset(input.form!) : ignoresReset
    if (!isIgnored) act((editor) => editor.reset())
    // The browser is about to put the default back into the input.
    input.defaultValue = store.get().text
  })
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

/** Lets a field hear its form, even one that the input joins later. Returns what stops it. */
export function hearForm(input: HTMLInputElement, controller: Controller): () => void {
  // All fields share these listeners: adding one a second time does nothing.
  const root = input.isConnected ? input.getRootNode() : input.ownerDocument
  root.addEventListener('submit', onSubmit, true)
  root.addEventListener('reset', onReset)
  root.addEventListener('formdata', onFormData)
  controllers.set(input, controller)
  return () => controllers.delete(input)
}
