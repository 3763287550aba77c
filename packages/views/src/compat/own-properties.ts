import { signal, type Signal } from '@preact/signals-core'

/*
 * An instance's state is in signals, behind enumerable accessors of its own. Those pass for plain data: to equality
 * checks, copies and JSON, to a `Proxy` such as Vue's, and to an object that inherits from the instance. They still take
 * a write when the instance is frozen.
 */

/** A function, so that Vue does not wrap what it holds. */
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
  // A subclass's own getter must stay in sight.
  if (typeof key === 'string' && !isOverridden(holder, key)) Object.defineProperty(holder, key, { ...accessorFor(key), enumerable: true })
}

const accessors = /* @__PURE__ */ new Map<string, PropertyDescriptor>()

/** The same for every instance and for the base class, where `super.name` finds it. */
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
