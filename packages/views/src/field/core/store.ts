import { computed } from '@preact/signals-core'

/** A value that follows signals. It holds a subscription only while it is subscribed to. */
export interface Store<T> {
  readonly get: () => T
  /** Calls back now and after each change. Returns a function that stops it. */
  readonly subscribe: (listener: (value: T) => void) => () => void
}

/** `read` returns plain data. An equal result is no change, so frameworks do not render for it. */
export const createStore = <T>(read: () => T): Store<T> => {
  let last: T
  // As text, since the application may change the object that it was given.
  let lastJSON = ''
  const current = computed(() => {
    const next = read()
    const json = JSON.stringify(next)
    if (json !== lastJSON) last = next
    lastJSON = json
    return last
  })
  return { get: () => current.value, subscribe: (listener) => current.subscribe(listener) }
}
