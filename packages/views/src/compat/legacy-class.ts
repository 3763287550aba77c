import { tableOf } from '../units/kind.js'
import type { UnitDefinition } from '../units/types.js'
import { defineClass, type QuantityClass } from './quantity.js'

/**
 * A legacy unit. A symbol alone refers to the built-in unit of the same name. A pair also gives the unit's id or
 * definition.
 */
type LegacyUnitSpec = string | readonly [symbol: string, unit: string | UnitDefinition]

export function legacyClass<Name extends string>(name: string, kind: object, units: Record<Name, LegacyUnitSpec>): QuantityClass<Name> {
  const entries = Object.entries<LegacyUnitSpec>(units).map(([legacyName, entry]) => {
    const [symbol, unit] = typeof entry === 'string' ? [entry, legacyName] : entry
    if (typeof unit !== 'string') return [legacyName, symbol, unit] as const
    const { scale, definition } = tableOf(kind).unit(unit)
    return [legacyName, symbol, { factor: `${scale[0]}`, per: `${scale[1]}`, offset: definition.offset }] as const
  })
  return defineClass(name, entries)
}
