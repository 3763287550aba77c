import type { Controller } from '../core/controller.js'
import type { Editor } from '../core/editor.js'

export type InputController = Pick<Controller, 'dispatch' | 'attached' | 'host' | 'settings' | 'store'>

const notifications = /* @__PURE__ */ new WeakSet<Event>()

/** Whether the field dispatched this event itself. Its own listeners ignore those. */
export const isNotification = (event: Event): boolean => notifications.has(event)

/** Fires `input` and `change` after the field has changed the amount, as a native number input does after a step. */
export function notify(
  input: HTMLInputElement,
  { host }: InputController,
  types = ['input', 'change'],
): void {
  host.beforeNotify?.(input)
  for (const type of types) {
    const event = new Event(type, { bubbles: true })
    notifications.add(event)
    input.dispatchEvent(event)
  }
}

/** Dispatches an action, and fires `input` and `change` if it changed the value that a form would submit. */
export function dispatchAndNotify<Result>(
  { target, type }: Event,
  controller: InputController,
  action: (editor: Editor) => Result,
  input = target as HTMLInputElement,
): Result {
  const before = controller.store.get().formValue
  const result = controller.dispatch(action)
  // During a `change` event, the application's listeners are about to get that one, so only `input` is fired.
  if (controller.store.get().formValue !== before)
    notify(input, controller, type === 'change' ? ['input'] : undefined)
  return result
}
