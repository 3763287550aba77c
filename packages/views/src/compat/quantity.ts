import { batch, untracked } from '@preact/signals-core'
import { converter } from '../units/convert.js'
import { createTable, type UnitTable, type Unit } from '../units/table.js'
import type { UnitDefinition } from '../units/types.js'
import { accessorFor, readCell, writeCell } from './own-properties.js'

/** What a getter gives: text, or a number when `precision` is `null`. */
type Reading = string | number

/** A unit as `quantity-views` defines it: shown = `_value` × `multiplier` + `shift`. */
export interface LegacyUnit<Name extends string = string> {
  readonly name: Name
  readonly multiplier?: number
  readonly symbol?: string
  readonly shift?: number
}

/** A class with a getter and a setter for each unit. */
export type QuantityClass<Name extends string = string> = new (
  value?: Reading,
  name?: string,
  precision?: number | null,
  unit?: string | null,
) => Quantity & (string extends Name ? Record<string, unknown> : Record<Name, Reading>)

/** What `_addUnit` takes. */
interface UnitConverter {
  readonly name: string
  fromValue(si: number, precision: number | null): Reading
  toValue(shown: unknown): number
}

/**
 * The amount as last assigned. It is kept because converting back from the rounded `_value` could give another number.
 */
interface LastWrite {
  readonly si: number
  readonly value: number
  readonly unit: Unit
}

const LAST_WRITE = Symbol()

function toFinite(value: unknown): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value
  return Number.isFinite(number) ? (number as number) : NaN
}

const convertFinite = (value: number, from: Unit, to: Unit): number => (isNaN(value) ? NaN : toFinite(converter(from, to)(value)))

/**
 * The base class of `quantity-views`, on Unitfield's conversion and signals.
 * @example
 * const Paper = Quantity.create([{ name: 'sheet' }, { name: 'ream', multiplier: 1 / 500 }], 'Paper')
 */
export class Quantity {
  /** The amount in the SI unit. */
  declare _value: number
  declare name: string
  declare precision: number | null
  declare unit: string
  /** Each class has its own, on its prototype. */
  declare readonly units: string[]

  static {
    Object.defineProperty(this.prototype, 'units', { value: [], writable: true })
    for (const key of ['_value', 'name', 'precision', 'unit']) Object.defineProperty(this.prototype, key, accessorFor(key))
  }

  constructor(value: Reading = NaN, name = '', precision: number | null = 15, unit: string | null = null) {
    for (const [key, initial] of Object.entries({ _value: NaN, name, precision, unit: unit ?? this.units[0] })) writeCell(this, key, initial)
    writeCell(this, LAST_WRITE, undefined)
    // A class with no units of its own still holds an amount.
    if (unit === null && this.units.length === 0) this._value = toFinite(value)
    else this.value = value
  }

  /** The amount in `unit`. */
  get value(): Reading | undefined {
    return Reflect.get(this, this.unit) as Reading | undefined
  }
  set value(value: Reading | undefined) {
    const unit = untracked(() => this.unit)
    if (this.units.includes(unit)) Reflect.set(this, unit, value)
  }

  getSymbol(_unitName: string): string | undefined {
    return undefined
  }

  toJSON(): object {
    return { ...this, _value: this._value, name: this.name, precision: this.precision, unit: this.unit }
  }

  /** Adds a getter and a setter to a class. */
  static _addUnit(to: { readonly prototype: object }, unit: UnitConverter): void {
    Object.defineProperty(to.prototype, unit.name, {
      configurable: true,
      get(this: Quantity) {
        return unit.fromValue(this._value, this.precision)
      },
      set(this: Quantity, value: unknown) {
        this._value = unit.toValue(value)
      },
    })
  }

  /** Makes one class. */
  static create<const Name extends string>(units: readonly LegacyUnit<Name>[] = [], name = 'NewQuantity'): QuantityClass<Name> {
    return defineClass(
      name,
      units.map((unit) => [unit.name, unit.symbol ?? unit.name, toDefinition(unit)]),
    )
  }

  /** Makes a class for each entry, under its name with a capital letter. */
  static createFromDefs<const Definitions extends Readonly<Record<string, readonly LegacyUnit[]>>>(
    definitions: Definitions,
  ): { [Key in keyof Definitions & string as Capitalize<Key>]: QuantityClass<Definitions[Key][number]['name']> } {
    const capitalised = (key: string): string => key.trim().replace(/^./, (first) => first.toUpperCase())
    return Object.fromEntries(Object.entries(definitions).map(([key, units]) => [capitalised(key), Quantity.create(units, capitalised(key))])) as never
  }
}

function toDefinition({ multiplier = 1, shift = 0 }: LegacyUnit): UnitDefinition {
  // A scale that runs backwards, such as Delisle, needs functions because a `factor` must be positive.
  return multiplier > 0 ? { per: multiplier, offset: -shift } : { toBase: (shown) => (shown - shift) / multiplier, fromBase: (base) => base * multiplier + shift }
}

function accessorsFor(unit: Unit, si: Unit, table: UnitTable): PropertyDescriptor {
  return {
    configurable: true,
    get(this: Quantity) {
      const lastWrite = readCell(this, LAST_WRITE) as LastWrite | undefined
      const current = toFinite(this._value)
      const isEntered = lastWrite?.si === current && table.units.includes(lastWrite.unit)
      const amount = isEntered ? convertFinite(lastWrite.value, lastWrite.unit, unit) : convertFinite(current, si, unit)
      return this.precision === null ? amount : amount.toPrecision(this.precision)
    },
    set(this: Quantity, given: unknown) {
      const value = toFinite(given)
      const lastWrite: LastWrite = { si: convertFinite(value, unit, si), value, unit }
      batch(() => {
        writeCell(this, LAST_WRITE, lastWrite)
        this._value = lastWrite.si
      })
    },
  }
}

export function defineClass<Name extends string>(name: string, units: readonly (readonly [name: string, symbol: string, definition: UnitDefinition])[]): QuantityClass<Name> {
  const table = createTable({ id: 'legacy', units: { si: {}, ...Object.fromEntries(units.map(([, , definition], index) => [`unit${index}`, definition])) } })
  const [si, ...own] = table.units
  const symbols = new Map(units.map(([unitName, symbol]) => [unitName, symbol]))
  const made = class extends Quantity {
    override getSymbol(unitName: string): string | undefined {
      return symbols.get(unitName)
    }
  }
  Object.defineProperty(made.prototype, 'units', { value: [...symbols.keys()] })
  units.forEach(([unitName], index) => Object.defineProperty(made.prototype, unitName, accessorsFor(own[index]!, si, table)))
  return Object.defineProperty(made, 'name', { value: name }) as unknown as QuantityClass<Name>
}
