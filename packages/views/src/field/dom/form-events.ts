import type { Controller } from '../controller.js'

const controllers = /* @__PURE__ */ new WeakMap<Element, Controller>()

export function forEachField(
  event: Event,
  visit: (input: HTMLInputElement, controller: Controller) => void,
): void {
  for (const element of (event.target as HTMLFormElement).elements ?? []) {
    const controller = controllers.get(element)
    if (controller) visit(element as HTMLInputElement, controller)
  }
}

/** A script can submit a form while one of its fields still has focus. */
const onSubmit = (event: Event): void => forEachField(event, (_, { act }) => act((editor) => editor.commit()))

function onReset(event: Event): void {
  if (event.defaultPrevented) return
  forEachField(event, (input, { act, settings, store }) => {
    if (!settings().ignoresReset?.(input.form!)) act((editor) => editor.reset())
    // The browser is about to put the default back into the input.
    input.defaultValue = store.get().text
  })
}

export const rootOf = (input: HTMLInputElement): Node =>
  input.isConnected ? input.getRootNode() : input.ownerDocument

/** Lets a field hear its form, even one that the input joins later. Returns what stops it. */
export function hearForm(input: HTMLInputElement, controller: Controller): () => void {
  // All fields share these listeners: adding one a second time does nothing.
  const root = rootOf(input)
  root.addEventListener('submit', onSubmit, true)
  root.addEventListener('reset', onReset)
  controllers.set(input, controller)
  return () => controllers.delete(input)
}
