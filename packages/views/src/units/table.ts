import { withoutNegativeZero } from './decimal.js'
import { boundedCache, cached } from './memoise.js'
import { finite, throwExpected } from './throw-expected.js'
import { divide, multiply, toNumber, toRatio, type Ratio } from './ratio.js'
import { unitHint } from './suggest.js'
import type { KindDefinition, Quantity, UnitDefinition } from './types.js'

export type Converter = (value: number) => number

export interface Unit {
  readonly id: string
  readonly definition: UnitDefinition
  /** Base units in one of this unit. */
  readonly scale: Ratio
  readonly ordinal: number
  /** Converters from this unit, indexed by the target unit's `ordinal`. Each is created on first use. */
  readonly converters: Converter[]
}

/** The parts of a display unit, largest first. */
export type Parts = readonly [Unit, ...Unit[]]

/** A kind's units, ready for look-up. */
export interface UnitTable {
  readonly definition: KindDefinition
  /** The kind id that language packs, code lists and CLDR use. For a purpose, this is the parent kind's id. */
  readonly kindId: string
  readonly units: Parts
  readonly everyday: readonly string[]
  readonly byName: ReadonlyMap<string, Unit>
  unit(name: string): Unit
  parts(displayUnit: string): Parts
}

export const american = (text: string): string => text.replace(/(met|lit)re/gi, '$1er')

export const smallest = (parts: readonly Unit[]): Unit => parts.at(-1)!

export const joinParts = (parts: readonly Unit[]): string => parts.map((part) => part.id).join('+')

/** Whether the unit converts to the base unit by a factor and an optional offset, as metres and °C do. */
export const isScale = ({ definition }: Unit): boolean => !(definition.reciprocal || definition.toBase)

export const isReciprocal = (unit: Unit): boolean => !!unit.definition.reciprocal

/** Whether the unit converts by a factor alone, so that amounts in it can be added and multiplied. */
export const isLinear = (unit: Unit): boolean => isScale(unit) && !unit.definition.offset

/** How many of `small` make one `large`. */
export const sizeIn = (large: Unit, small: Unit): number => toNumber(divide(large.scale, small.scale))

export const sameQuantity = (a: Quantity | null | undefined, b: Quantity | null | undefined): boolean =>
  a?.value === b?.value && a?.unit === b?.unit

/** Validates a quantity, and returns a frozen copy with the canonical unit id. */
export const checkQuantity = (table: UnitTable, quantity: Quantity | null): Quantity | null => {
  if (quantity === null) return null
  if (typeof quantity !== 'object') throwExpected('{ value, unit } or null', quantity)
  return Object.freeze({
    value: withoutNegativeZero(finite(quantity.value)),
    unit: table.unit(quantity.unit).id,
  })
}

const isMultipleOf = (large: Unit, small: Unit): boolean => {
  const size = sizeIn(large, small)
  return size > 1 && Number.isInteger(size) && isLinear(large) && isLinear(small)
}

export const createTable = (definition: KindDefinition): UnitTable => {
  // A plain object, because `Map` look-ups took a third of a conversion's time. It has no prototype, so that names such
  // as `toString` are not found.
  const known: Record<string, Unit> = Object.create(null)
  const partsByName = boundedCache<Parts>(200)
  const ids = Object.keys(definition.units)
  const unit = (name: string): Unit =>
    (typeof name === 'string' && known[name]) ||
    throwExpected(`a unit of ${definition.id}`, name, unitHint(definition, name))

  const units = ids.map((id, ordinal) => {
    const own = definition.units[id]!
    const scale = multiply(toRatio(own), own.of ? unit(own.of).scale : toRatio())
    const isPositive = scale[0] > 0 && scale[1] > 0
    if (!isPositive || typeof own.toBase !== typeof own.fromBase)
      throwExpected('a positive factor or two functions', id)
    const made: Unit = { id, definition: own, scale, ordinal, converters: [] }
    known[id] = known[american(id)] = made
    return made
  }) as unknown as Parts

  const splitIntoParts = (displayUnit: string): Parts => {
    const found = `${displayUnit}`.split('+').map(unit)
    if (found.some((part, index) => index > 0 && !isMultipleOf(found[index - 1]!, part)))
      throwExpected('each unit to be a multiple of the next', displayUnit)
    return found as unknown as Parts
  }
  const parts = (displayUnit: string): Parts => cached(partsByName, displayUnit, splitIntoParts)

  return {
    definition,
    kindId: definition.purpose?.kindId ?? definition.id,
    units,
    everyday: definition.everyday ?? ids,
    byName: new Map(Object.entries(known)),
    unit,
    parts,
  }
}
