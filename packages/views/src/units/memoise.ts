/** Caches `compute` for each pair of objects. A result is released when either object is garbage collected. */
export const memoise = <First extends object, Second extends object, Result>(
  compute: (first: First, second: Second) => Result,
): ((first: First, second: Second) => Result) => {
  const results = new WeakMap<First, WeakMap<Second, Result>>()
  return (first, second) =>
    cached(
      cached(results, first, () => new WeakMap()),
      second,
      () => compute(first, second),
    )
}

export interface Cache<Key, Value> {
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

/** Returns the cached value for `key`, and calls `compute` to store one if there is none. */
export const cached = <Key, Value>(
  cache: Cache<Key, Value>,
  key: Key,
  compute: (key: Key) => Value,
): Value => {
  let value = cache.get(key)
  if (value === undefined) cache.set(key, (value = compute(key)))
  return value
}

/** Valid keys are far shorter than this. Longer ones are not cached. */
const LONGEST_KEY = 200

/** A cache with a size limit, for keys that come from user input. When it is full, it evicts its oldest entry. */
export function boundedCache<Value>(most: number): Cache<string, Value> {
  const entries = new Map<string, Value>()
  return {
    get: (key) => entries.get(key),
    set(key, value) {
      if (typeof key !== 'string' || key.length > LONGEST_KEY) return
      if (entries.size >= most) entries.delete(entries.keys().next().value!)
      entries.set(copyString(key), value)
    },
  }
}

/** Copies a string. JavaScript engines keep the whole original in memory for as long as a slice of it lives. */
export const copyString = (text: string): string => [...text].join('')
