import { computed } from '@preact/signals-core'
import { sameData } from '../units/same-data.js'

/** A value that follows signals. It holds a subscription only while it is subscribed to. */
export interface Store<T> {
  readonly get: () => T
  /** Calls back now and after each change. Returns a function that stops it. */
  readonly subscribe: (listener: (value: T) => void) => () => void
}

/** `read` returns plain data. An equal result is no change, so frameworks do not render for it. */
export const createStore = <T>(read: () => T): Store<T> => {
  let last: T
  const current = computed(() => {
    const next = read()
    if (!last || !sameData(next, last)) last = next
    return last
  })
  return { get: () => current.value, subscribe: (listener) => current.subscribe(listener) }
}
