/** Computes once for each pair of objects, and forgets the result with either of them. */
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

/** What a cache holds for a key. `compute` fills it the first time. */
export const cached = <Key, Value>(
  cache: Cache<Key, Value>,
  key: Key,
  compute: (key: Key) => Value,
): Value => {
  let value = cache.get(key)
  if (value === undefined) cache.set(key, (value = compute(key)))
  return value
}

/** No sound key is this long. */
const LONGEST_KEY = 200

/** For keys that can come from outside. When it is full, it forgets its oldest entry. */
export function boundedCache<Value>(most: number): Cache<string, Value> {
  const entries = new Map<string, Value>()
  return {
    get: (key) => entries.get(key),
    set(key, value) {
      if (typeof key !== 'string' || key.length > LONGEST_KEY) return
      if (entries.size >= most) entries.delete(entries.keys().next().value!)
      entries.set(ownCopy(key), value)
    },
  }
}

/** A slice of a string keeps all of that string in memory. */
export const ownCopy = (text: string): string => [...text].join('')
