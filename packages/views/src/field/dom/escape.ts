import type { Editor } from '../core/editor.js'
import { dispatchAndNotify, type InputController } from './notify.js'

/** Safari fires `compositionend` before the `keydown` that confirms the text. That key has this code. */
export const COMPOSING_KEY_CODE = 229

/**
 * Cancels the edit on Escape, and stops the event so that a dialog stays open. With no edit, it returns false and
 * lets the event go on.
 */
export function cancelEdit(
  event: KeyboardEvent,
  input: HTMLInputElement,
  controller: InputController,
): boolean {
  const cancel = (editor: Editor): boolean => editor.draft?.phase !== 'composing' && editor.cancel()
  if (controller.store.get().editing || controller.store.get().error)
    controller.attached.announcer?.announceChange()
  if (!dispatchAndNotify(event, controller, cancel, input)) return false
  event.preventDefault()
  // This listener is added last, so the application's own listeners on that element still run.
  const last = controller.host.escapeStopsAt?.(input) ?? input
  last.addEventListener('keydown', (next) => next === event && event.stopPropagation(), { once: true })
  return true
}

const escapes = /* @__PURE__ */ new WeakMap<EventTarget, (event: KeyboardEvent) => void>()

function onEarlyKey(event: KeyboardEvent): void {
  if (event.key === 'Escape' && event.keyCode !== COMPOSING_KEY_CODE)
    escapes.get(event.composedPath()[0]!)?.(event)
}

/**
 * Listens for Escape on the window. Radix's dialogs capture it on the document, and close unless it is already
 * prevented. Returns a cleanup function.
 */
export function addEarlyEscapeListener(input: Element, onEscape: (event: KeyboardEvent) => void): () => void {
  input.ownerDocument.defaultView?.addEventListener('keydown', onEarlyKey, true)
  escapes.set(input, onEscape)
  return () => escapes.delete(input)
}
