import { signal, type Signal } from '@preact/signals-core'

/*
 * An instance keeps its state in signals, behind its own enumerable accessors. The accessors look like plain data to
 * equality checks, copies, JSON, a `Proxy` such as Vue's, and objects that inherit from the instance. Unlike data
 * properties, they can still be assigned when the instance is frozen.
 */

/** The key of an instance's signals. They are held in a function, so that Vue does not wrap them in a proxy. */
const CELLS = Symbol()

type Holder = { readonly [CELLS]: () => Map<PropertyKey, Signal<unknown>> }

const ownCells = (holder: object): Map<PropertyKey, Signal<unknown>> | undefined => (Object.hasOwn(holder, CELLS) ? (holder as Holder)[CELLS]() : undefined)

export function readCell(holder: object | null, key: PropertyKey): unknown {
  if (!holder) return undefined
  const cell = ownCells(holder)?.get(key)
  return cell ? cell.value : readCell(Object.getPrototypeOf(holder), key)
}

export function writeCell(holder: object, key: PropertyKey, value: unknown): void {
  const cells = ownCells(holder) ?? new Map<PropertyKey, Signal<unknown>>()
  if (!ownCells(holder)) Object.defineProperty(holder, CELLS, { value: () => cells })
  const cell = cells.get(key)
  if (cell) return void (cell.value = value)
  cells.set(key, signal(value))
  // Do not shadow a getter that a subclass defines.
  if (typeof key === 'string' && !isOverridden(holder, key)) Object.defineProperty(holder, key, { ...accessorFor(key), enumerable: true })
}

const accessors = /* @__PURE__ */ new Map<string, PropertyDescriptor>()

/** The accessor for a key. All instances share it with the base class, where `super.name` finds it. */
export function accessorFor(key: string): PropertyDescriptor {
  if (!accessors.has(key))
    accessors.set(key, {
      configurable: true,
      get(this: object) {
        return readCell(this, key)
      },
      set(this: object, value: unknown) {
        writeCell(this, key, value)
      },
    })
  return accessors.get(key)!
}

function isOverridden(holder: object, key: string): boolean {
  const parent: object | null = Object.getPrototypeOf(holder)
  if (!parent) return false
  const found = Object.getOwnPropertyDescriptor(parent, key)
  return found ? !('value' in found) && found.get !== accessorFor(key).get : isOverridden(parent, key)
}
