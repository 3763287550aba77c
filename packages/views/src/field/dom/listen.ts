import { cached } from '../../units/memoise.js'

type Events = HTMLElementEventMap
export type Listeners = { readonly [Type in keyof Events]?: (event: Events[Type]) => void }

/**
 * Adds listeners, and returns a cleanup function. `capture` uses the capture phase, so they run before the
 * application's.
 */
export const listen = (target: EventTarget, listeners: Listeners, capture = true): (() => void) => {
  const entries = Object.entries(listeners) as [string, EventListener][]
  entries.forEach((entry) => target.addEventListener(...entry, capture))
  return () => entries.forEach((entry) => target.removeEventListener(...entry, capture))
}

const FIRST_EVENTS = ['focus', 'blur', 'input', 'change', 'invalid', 'keydown', 'paste', 'compositionstart']
const waitingByRoot = /* @__PURE__ */ new WeakMap<Node, WeakMap<EventTarget, () => unknown>>()

/**
 * Delays `bind` until the input's first event, as most inputs on a large page are never used. It runs in the capture
 * phase, so the new listeners get that event too.
 */
export function bindOnFirstEvent(input: Element, bind: () => unknown): () => void {
  if (!input.isConnected || input.matches(':focus')) bind()
  const binds = cached(waitingByRoot, input.getRootNode(), (root) => {
    const waiting = new WeakMap<EventTarget, () => unknown>()
    for (const type of FIRST_EVENTS)
      root.addEventListener(type, (event) => waiting.get(event.target!)?.(), true)
    return waiting
  })
  binds.set(input, bind)
  return () => binds.get(input) === bind && binds.delete(input)
}
