import { amountIn } from '../units/convert.js'
import { tableOf, type KindOf } from '../units/kind.js'
import { throwExpected } from '../units/throw-expected.js'
import type { Quantity } from '../units/types.js'

export type Members = Readonly<Record<string, unknown>>

/** One shape of record that holds a number and a unit. */
export interface RecordFormat<U extends string> {
  readonly valueKey: string
  /** The value to write for an empty amount. By default the key is removed. */
  readonly emptyValue?: null
  /** Throws for a record of another shape. */
  readonly checkShape: (data: Members) => void
  readonly read: (data: Members) => Quantity<U> | null
  /** The record's unit, if it is one of the kind's. */
  readonly unitOf: (data: Members) => string | undefined
  /** Whether the record must keep its unit, because a change would invalidate or lose other properties. */
  readonly needsItsUnit?: (data: Members) => boolean
  /** The properties to remove when a number is written, because they would no longer be true. */
  readonly replacedKeys?: readonly string[]
  readonly write: (quantity: Quantity, original?: Members) => { unit: string; members: Members }
}

export const checkRecord = (data: unknown): Members =>
  typeof data === 'object' && !Array.isArray(data)
    ? (data as Members)
    : throwExpected('an object or null', data)

/** An annotation that only names what is counted. Example: the `{beats}/` of `{beats}/min` */
const LEADING_COUNT = /^\{[^}]*\}\//

/** Whether a code has an annotation that is part of the measurement. */
export const isAnnotated = (code: unknown): boolean =>
  typeof code === 'string' && code.replace(LEADING_COUNT, '').includes('{')

export const isAbsent = (value: unknown): value is null | undefined => value === null || value === undefined

/** Whether a record has a value under a key that its format does not define. */
export const hasOtherMember = (data: Members, ownKey: RegExp): boolean =>
  Object.keys(data).some((key) => !ownKey.test(key) && !isAbsent(data[key]))

export const without = (data: Members, keys: readonly string[]): Members =>
  Object.fromEntries(Object.entries(data).filter(([key]) => !keys.includes(key)))

/** Ignores an `original` that is not a record, because `list.map(write)` passes an index there. */
export const originalOf = (given: unknown): Members | undefined =>
  isAbsent(given) || typeof given === 'number' ? undefined : checkRecord(given)

export function inUnit(kind: KindOf, quantity: Quantity, unit: string): Quantity {
  const table = tableOf(kind)
  const value =
    amountIn(table, quantity, table.unit(unit)) ??
    throwExpected(`an amount that ${unit} can express`, quantity)
  return { value, unit }
}

function rewrite<U extends string>(
  kind: KindOf<U>,
  format: RecordFormat<U>,
  quantity: Quantity | null,
  original: Members,
): Members {
  const { valueKey, emptyValue, replacedKeys = [] } = format
  format.checkShape(original)
  const kept = without(original, replacedKeys)
  if (quantity === null)
    return emptyValue === null ? { ...kept, [valueKey]: null } : without(kept, [valueKey])

  const ownUnit = format.unitOf(original)
  const amount = ownUnit && format.needsItsUnit?.(original) ? inUnit(kind, quantity, ownUnit) : quantity
  const { unit, members } = format.write(amount, original)
  if (unit !== ownUnit) return { ...kept, ...members }
  // A decimal string such as `81.650` says how precise it is.
  const given = original[valueKey]
  const isSame = typeof given === 'string' && given.trim() !== '' && Number(given) === members[valueKey]
  return { ...kept, [valueKey]: isSame ? given : members[valueKey] }
}

/** Each format has its own types for what it reads and writes, so the caller names them. */
export function recordCodec<U extends string, Typed>(kind: KindOf<U>, format: RecordFormat<U>): Typed {
  return {
    read(data: unknown) {
      if (isAbsent(data)) return null
      format.checkShape(checkRecord(data))
      return format.read(data as Members)
    },
    write(quantity: Quantity | null, given?: unknown) {
      const original = originalOf(given)
      if (original) return rewrite(kind, format, quantity, original)
      return quantity === null ? null : format.write(quantity).members
    },
  } as Typed
}
