import type { Editor } from '../core/editor.js'
import { actAndNotify, type Owner } from './notify.js'

/** Safari ends a composition before the key that confirms it, which then has this code. */
export const COMPOSING_KEY_CODE = 229

/** With nothing to take back, Escape is left to close a dialog. Returns whether there was something. */
export function takeBack(event: KeyboardEvent, input: HTMLInputElement, owner: Owner): boolean {
  const cancel = (editor: Editor): boolean => editor.draft?.phase !== 'composing' && editor.cancel()
  if (owner.store.get().editing || owner.store.get().error) owner.announcer.current?.announceChange()
  if (!actAndNotify(event, owner, cancel, input)) return false
  event.preventDefault()
  // Added last, this lets the application's handlers there run first.
  const last = owner.host.escapeStopsAt?.(input) ?? input
  last.addEventListener('keydown', (next) => next === event && event.stopPropagation(), { once: true })
  return true
}

const escapes = /* @__PURE__ */ new WeakMap<EventTarget, (event: KeyboardEvent) => void>()

function onEarlyKey(event: KeyboardEvent): void {
  if (event.key === 'Escape' && event.keyCode !== COMPOSING_KEY_CODE)
    escapes.get(event.composedPath()[0]!)?.(event)
}

/** Radix's dialogs catch Escape on its way down from the document, and close unless it has been prevented. Returns what stops it. */
export function hearEscapeEarly(input: Element, onEscape: (event: KeyboardEvent) => void): () => void {
  input.ownerDocument.defaultView?.addEventListener('keydown', onEarlyKey, true)
  escapes.set(input, onEscape)
  return () => escapes.delete(input)
}
