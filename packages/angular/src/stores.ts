import { computed, DestroyRef, effect, inject, signal, untracked, type Signal } from '@angular/core'
import { observeReads, type Store } from '@unitfield/views/internal'

/** Lets Angular see a store's changes. `read` is tracked, and `watch` returns a function that stops it. */
export function createMirror(): { read: () => unknown; watch: (store: Store<unknown>) => () => void } {
  const latest = signal<unknown>(undefined)
  // A store may change while Angular is computing, where a plain write would throw.
  const write = (value: unknown): void => untracked(() => latest.set(value))
  return { read: latest, watch: (store) => untracked(() => store.subscribe(write)) }
}

/** The value of a store that is made from inputs. */
export function storeValue<T>(store: Signal<Store<T>>): Signal<T> {
  const { read, watch } = createMirror()
  effect((onCleanup) => onCleanup(watch(store())))
  return computed(() => (read(), store().get()))
}

/** The same object, tracked by Angular until the current injector is destroyed. */
export function injectTracked<T extends object>(target: T, changes: Store<unknown>): T {
  const { read, watch } = createMirror()
  inject(DestroyRef).onDestroy(watch(changes))
  return observeReads(target, read)
}

/** The current values of a component's inputs. One that it lacks is left out. */
export const inputValues = <Props, Name extends string = string>(
  component: Record<Name, () => unknown>,
  names: readonly Name[],
): Props => Object.fromEntries(names.map((name) => [name, component[name]?.()])) as Props
