import { computed } from '@preact/signals-core'

/** A value derived from signals. It subscribes to them only while it has a subscriber. */
export interface Store<T> {
  readonly get: () => T
  /** Calls the listener now and after each change. Returns a function that unsubscribes it. */
  readonly subscribe: (listener: (value: T) => void) => () => void
}

/** `read` must return plain data. An equal result keeps the previous object, so frameworks do not render again. */
export const createStore = <T>(read: () => T): Store<T> => {
  let last: T
  // Kept as JSON, because the application may mutate the object that it was given.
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
