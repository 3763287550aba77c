import type { Scope } from '../evaluation/scope.js'

/** A scope in which `top` shadows `below`. It is a proxy, so that a sheet does not copy the outer scope for each line. */
export function layeredScope(top: Scope, below: Scope): Scope {
  const holder = (name: string | symbol): Scope => (Object.hasOwn(top, name) ? top : below)
  return new Proxy(
    {},
    {
      get: (_, name) => Reflect.get(holder(name), name),
      has: (_, name) => name in holder(name),
      ownKeys: () => [...new Set([...Object.keys(below), ...Object.keys(top)])],
      getOwnPropertyDescriptor(_, name) {
        const found = Reflect.getOwnPropertyDescriptor(holder(name), name)
        return found && { ...found, configurable: true }
      },
    },
  )
}
