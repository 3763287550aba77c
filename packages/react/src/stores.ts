import { observeReads, unobserved, type Store } from '@unitfield/views/internal'
import { useMemo, useSyncExternalStore } from 'react'

export const useStore = <T>({ subscribe, get }: Store<T>): T => useSyncExternalStore(subscribe, get, get)

/** Returns a new proxy of the object after each change, so that memoised code sees the change too. */
export function useTracked<T extends object>(object: T, changesOf: (target: T) => Store<unknown>): T {
  const target = unobserved(object)
  const version = useStore(useMemo(() => changesOf(target), [changesOf, target]))
  return useMemo(() => (void version, observeReads(target)), [target, version])
}
