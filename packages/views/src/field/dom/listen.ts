export type Listeners = {
  readonly [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void
}

/** Listens in the capture phase, which is before the application's own handlers. Returns what stops it. */
export function listen(target: EventTarget, listeners: Listeners, isDeaf?: () => unknown): () => void {
  const types = Object.keys(listeners)
  const dispatch = (event: Event): unknown =>
    isDeaf?.() || listeners[event.type as keyof Listeners]!(event as never)
  for (const type of types) target.addEventListener(type, dispatch, true)
  return () => types.forEach((type) => target.removeEventListener(type, dispatch, true))
}
