import { cached } from '../../units/memoise.js'

type Events = HTMLElementEventMap
export type Listeners = { readonly [Type in keyof Events]?: (event: Events[Type]) => void }

/** `isFirst` listens in the capture phase, which is before the application's own handlers. Returns what stops it. */
export const listen = (target: EventTarget, listeners: Listeners, isFirst = true): (() => void) => {
  const entries = Object.entries(listeners) as [string, EventListener][]
  entries.forEach((entry) => target.addEventListener(...entry, isFirst))
  return () => entries.forEach((entry) => target.removeEventListener(...entry, isFirst))
}

const FIRST_EVENTS = ['focus', 'blur', 'input', 'change', 'invalid', 'keydown', 'paste', 'compositionstart']
const waitingByRoot = /* @__PURE__ */ new WeakMap<Node, WeakMap<EventTarget, () => unknown>>()

/** Most inputs of a large page are never used. This calls `bind` as an event is on its way down, so it hears even that one. */
export function beforeEvents(input: Element, bind: () => unknown): () => void {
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
