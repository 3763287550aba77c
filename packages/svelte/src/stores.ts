import { observeReads, type Store } from '@unitfield/views/internal'
import { createSubscriber } from 'svelte/reactivity'

/** A widget's own props, and its element's attributes that do not clash with them. */
export type WithAttributes<Props, Attributes> = Props & Omit<Attributes, keyof Props | 'children'>

/** The same store, with a `get` that Svelte tracks. It is subscribed only while an effect reads it. */
export function track<S extends Store<unknown>>(store: S): S {
  // The first read is here, so that a `$derived` sees what it reads inside `$state` props.
  store.get()
  const subscribe = createSubscriber((update) => {
    let started = false
    const stop = store.subscribe(() => started && update())
    started = true
    return stop
  })
  return { ...store, get: () => (subscribe(), store.get()) }
}

export const tracked = <T extends object>(target: T, changes: Store<unknown>): T =>
  observeReads(target, track(changes).get)
