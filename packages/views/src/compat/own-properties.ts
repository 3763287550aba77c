import { signal } from '@preact/signals-core'

/**
 * Gives an object enumerable properties of its own that signals track. They pass for plain data: to equality checks,
 * copies and JSON, to a `Proxy` such as Vue's, and to an object that inherits from this one.
 */
export function defineTracked(target: object, values: Record<string, unknown>): void {
  for (const [key, initial] of Object.entries(values)) {
    const cell = signal(initial)
    Object.defineProperty(target, key, {
      configurable: true,
      enumerable: true,
      get: () => cell.value,
      set(this: object, value: unknown) {
        if (Object.hasOwn(this, key)) cell.value = value
        else defineTracked(this, { [key]: value })
      },
    })
  }
}
