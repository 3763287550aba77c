import type { Controller } from '../controller.js'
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
  const commit = (): void => actAndNotify(event, owner, (editor) => editor.commit('leave'), input)
  if (owner.host.mayBeRemoval?.(event, owner)) queueMicrotask(() => input.isConnected && commit())
  else commit()
}

/**
 * Chromium fires the same events at an input that is being removed as at one that is left, and only a moment later can
 * the two be told apart. That wait is spared where both would do the same, and for a script's events.
 */
export const mayBeRemoval = (
  event: Event,
  { act, settings }: Pick<Controller, 'act' | 'host' | 'settings'>,
): boolean =>
  event.isTrusted &&
  !(event as FocusEvent).relatedTarget &&
  (settings().commitOnRemove === false ||
    act((editor) => !!editor.draft && editor.boxes.some((box) => box.validity)))
