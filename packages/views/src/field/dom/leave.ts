import type { Controller } from '../controller.js'

export const hasFocus = (input: Element): boolean => input.matches(':focus')

/**
 * Commits as the person leaves an input. Chromium fires the same events at one that is being removed, and only a moment
 * later can the two be told apart. That wait is spared where both would do the same.
 */
export function leave(
  event: Event,
  { act, host, settings }: Pick<Controller, 'act' | 'host' | 'settings'>,
): void {
  const input = event.target as HTMLInputElement
  const mayBeRemoval = host.blursOnRemoval && event.isTrusted && !(event as FocusEvent).relatedTarget
  const commit = (): void => act((editor) => editor.commit('leave'))
  const matters = (): boolean =>
    settings().commitOnRemove === false || act((editor) => !!editor.draft() && !!editor.validity())
  if (mayBeRemoval && matters()) queueMicrotask(() => input.isConnected && commit())
  else commit()
}

/** Tells the application's handlers of a change that the field made, as a native input does. */
export function announceChange(input: HTMLInputElement): void {
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }))
}
