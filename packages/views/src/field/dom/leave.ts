import type { Controller } from '../controller.js'

export const hasFocus = (input: Element): boolean => input.matches(':focus')

type Owner = Pick<Controller, 'act' | 'host' | 'settings'>

/** Commits as the person leaves an input. */
export function leave(event: Event, owner: Owner): void {
  const input = event.target as HTMLInputElement
  const commit = (): void => owner.act((editor) => editor.commit('leave'))
  if (owner.host.mayBeRemoval?.(event, owner)) queueMicrotask(() => input.isConnected && commit())
  else commit()
}

/**
 * Chromium fires the same events at an input that is being removed as at one that is left, and only a moment later can
 * the two be told apart. That wait is spared where both would do the same.
 */
export const mayBeRemoval = (event: Event, { act, settings }: Owner): boolean =>
  event.isTrusted &&
  !(event as FocusEvent).relatedTarget &&
  (settings().commitOnRemove === false || act((editor) => !!editor.draft() && !!editor.validity()))

/** Tells the application's handlers of a change that the field made, as a native input does. */
export function announceChange(input: HTMLInputElement): void {
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }))
}
