import type { Controller } from '../core/controller.js'
import type { Editor } from '../core/editor.js'

export type Owner = Pick<Controller, 'act' | 'announcer' | 'host' | 'settings' | 'store'>

const notifications = /* @__PURE__ */ new WeakSet<Event>()

/** Whether the field itself dispatched an event, which then holds nothing new for it. */
export const isNotification = (event: Event): boolean => notifications.has(event)

/** Tells the application's listeners of a change that the field made, as a native input does. */
export function notify(input: HTMLInputElement, { host }: Owner, types = ['input', 'change']): void {
  host.beforeNotify?.(input)
  for (const type of types) {
    const event = new Event(type, { bubbles: true })
    notifications.add(event)
    input.dispatchEvent(event)
  }
}

/** Runs what a person did, and notifies if a form would now submit something else. */
export function actAndNotify<Result>(
  { target, type }: Event,
  owner: Owner,
  action: (editor: Editor) => Result,
  input = target as HTMLInputElement,
): Result {
  const before = owner.store.get().formValue
  const result = owner.act(action)
  // A `change` that is under way reaches the listeners by itself.
  if (owner.store.get().formValue !== before) notify(input, owner, type === 'change' ? ['input'] : undefined)
  return result
}
