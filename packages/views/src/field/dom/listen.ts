export type Listeners = {
  readonly [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void
}

/** `isFirst` listens in the capture phase, which is before the application's own handlers. Returns what stops it. */
export const listen = (target: EventTarget, listeners: Listeners, isFirst = true): (() => void) => {
  const entries = Object.entries(listeners) as [string, EventListener][]
  entries.forEach((entry) => target.addEventListener(...entry, isFirst))
  return () => entries.forEach((entry) => target.removeEventListener(...entry, isFirst))
}
