import type { Editor } from '../core/editor.js'
import { afterMouseUp, isMouseDown } from './mouse.js'
import { actAndNotify, type Owner } from './notify.js'

export const hasFocus = (input: Element): boolean => input.matches(':focus')

/** Commits as the person leaves an input. */
export function leave(event: Event, owner: Owner): void {
  const input = event.target as HTMLInputElement
  const { editing, error } = owner.store.get()
  // A new message would move what the person is pressing, and their click would miss.
  if (isMouseDown() && editing && !error) {
    owner.act((editor) => (editor.areErrorsDeferred.value = true))
    afterMouseUp(() => owner.act((editor) => (editor.areErrorsDeferred.value = false)))
  }
  // A text input keeps the focus after the `change` that Enter fires, and so its unit stays too.
  const action = (editor: Editor): void =>
    event.type === 'change' && input.type !== 'range' ? editor.commit('leave') : editor.leave()
  const commit = (): void => actAndNotify(event, owner, action, input)
  if (owner.host.mayBeRemoval?.(event, owner)) queueMicrotask(() => input.isConnected && commit())
  else commit()
}

/**
 * Chromium fires the same events at an input that is being removed as at one that is left, and only a moment later can
 * the two be told apart. That wait is spared where both would do the same, and for a script's events.
 */
export const mayBeRemoval = (
  event: Event,
  { act, settings }: Pick<Owner, 'act' | 'host' | 'settings'>,
): boolean =>
  event.isTrusted &&
  !(event as FocusEvent).relatedTarget &&
  (settings().commitOnRemove === false ||
    act((editor) => !!editor.draft && editor.boxes.some((box) => box.validity)))
