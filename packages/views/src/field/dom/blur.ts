import type { Editor } from '../core/editor.js'
import { afterMouseUp, isMouseDown } from './mouse.js'
import { dispatchAndNotify, type InputController } from './notify.js'

export const hasFocus = (input: Element): boolean => input.matches(':focus')

/** Commits on `blur` or `change`. */
export function commitOnLeave(event: Event, controller: InputController): void {
  const input = event.target as HTMLInputElement
  const { editing, error } = controller.store.get()
  // A message that appeared now would shift the layout under the pointer, and the click would miss. So it waits for
  // `mouseup`.
  if (isMouseDown() && editing && !error) {
    controller.dispatch((editor) => (editor.areErrorsDeferred.value = true))
    afterMouseUp(() => controller.dispatch((editor) => (editor.areErrorsDeferred.value = false)))
  }
  // Enter fires `change` while a text input still has focus, so an automatic unit stays frozen.
  const action = (editor: Editor): void =>
    event.type === 'change' && input.type !== 'range' ? editor.commit('leave') : editor.leave()
  const commit = (): void => dispatchAndNotify(event, controller, action, input)
  if (controller.host.mayBeRemoval?.(event, controller)) queueMicrotask(() => input.isConnected && commit())
  else commit()
}

/**
 * Chromium fires `blur` on an input that is being removed, and `isConnected` shows that only a microtask later.
 * Returns whether that wait is needed, which is when a removal must not commit as a blur does.
 */
export const mayBeRemoval = (
  event: Event,
  { dispatch, settings }: Pick<InputController, 'dispatch' | 'host' | 'settings'>,
): boolean =>
  event.isTrusted &&
  !(event as FocusEvent).relatedTarget &&
  (settings().commitOnRemove === false ||
    dispatch((editor) => !!editor.draft && editor.boxes.some((box) => box.validity)))
