import type { KindOf } from '../units/kind.js'
import { throwExpected } from '../units/throw-expected.js'
import type { Quantity } from '../units/types.js'
import {
  fhirQuantity,
  isQualified,
  type FhirOptions,
  type ReadQuantity,
  type WrittenQuantity,
} from './fhir.js'
import { checkRecord, hasOtherMember, inUnit, isAbsent, originalOf, without, type Members } from './record.js'
import { ucum } from './ucum.js'

interface WrittenRange {
  low?: WrittenQuantity
  high?: WrittenQuantity
}

interface ReadRange {
  readonly low?: ReadQuantity | null
  readonly high?: ReadQuantity | null
}

type Ends = readonly [low: Quantity | null, high: Quantity | null]

interface RangeCodec<U extends string> {
  /** An open end is `null`. Throws a `TypeError` if the data is not a range of this kind. */
  readonly read: {
    (data: ReadRange): [low: Quantity<U> | null, high: Quantity<U> | null]
    (data: ReadRange | null | undefined): [low: Quantity<U> | null, high: Quantity<U> | null] | null
  }
  /** Pass the original range to keep its other properties. */
  readonly write: {
    <Original extends ReadRange>(ends: Ends | null, original: Original): Original
    <Original extends ReadRange>(
      ends: Ends | null,
      original: Original | null | undefined,
    ): Original | WrittenRange | null
    (ends: Ends | null): WrittenRange | null
  }
}

const SIDES = ['low', 'high'] as const
/** The property names of a `Range`, and of an observation's `referenceRange`, which may have only `text`. */
const MEMBER = /^(_.*|id|extension|low|high|text|type|appliesTo|age|normalValue)$/

function checkShape(data: Members): Members {
  const mayPassForOpen = SIDES.every((side) => isAbsent(data[side])) && hasOtherMember(data, MEMBER)
  return mayPassForOpen ? throwExpected('a FHIR Range', Object.keys(data)) : data
}

/** The unit properties that a new end copies from the other end. The id and extensions are not copied. */
const unitMembersOf = (end: ReadQuantity | null | undefined): ReadQuantity | undefined =>
  end
    ? Object.fromEntries(Object.entries(end).filter(([key]) => ['unit', 'system', 'code'].includes(key)))
    : undefined

/**
 * Clears a range. An end whose unit carries extra meaning loses only its number, so the next typed amount keeps that
 * meaning.
 */
function cleared(kind: KindOf, original: Members): Members {
  const kept = SIDES.flatMap((side) => {
    const end = original[side] as Members | null | undefined
    return end && isQualified(kind, end) ? [[side, without(end, ['value'])] as const] : []
  })
  return { ...without(original, SIDES), ...Object.fromEntries(kept) }
}

/**
 * A codec between FHIR's `Range`, or a `referenceRange`, and the pair of values of a range input. Both ends are written
 * in one unit, as FHIR requires.
 * @example
 * fhirRange(Mass).write([null, { value: 75, unit: 'kilogram' }])
 */
export function fhirRange<U extends string>(kind: KindOf<U>, options?: FhirOptions<U>): RangeCodec<U> {
  const codec = fhirQuantity(kind, options)

  function writeEnds(ends: Ends, { low, high }: ReadRange): (ReadQuantity | null)[] {
    const originals = [low ?? unitMembersOf(high), high ?? unitMembersOf(low)]
    const writeIn = (unit?: string): (ReadQuantity | null)[] =>
      ends.map((end, index) => end && codec.write(unit ? inUnit(kind, end, unit) : end, originals[index]))
    const written = writeIn()
    const units = written.flatMap((end) => codec.read(end)?.unit ?? [])
    if (new Set(units).size < 2) return written
    // The range stays in its own unit if either end still has it.
    const ownUnit = ucum.unitOf(kind, (low ?? high)?.code as string)
    return writeIn(units.find((unit) => unit === ownUnit) ?? units[0])
  }

  function write(ends: Ends | null, given?: unknown): Members | null {
    if (ends !== null && !(Array.isArray(ends) && ends.length === 2)) throwExpected('a pair or null', ends)
    const original = originalOf(given)
    const written = writeEnds(ends ?? [null, null], checkShape(original ?? {}))
    const [low, high] = written
    if (low && high && Number(low.value) > Number(high.value))
      throwExpected('a low end that is not above the high one', ends)
    if (!low && !high) return original ? cleared(kind, original) : null
    const open = SIDES.filter((_, index) => !written[index])
    return without({ ...original, low, high }, open)
  }

  function read(data: unknown): (Quantity<U> | null)[] | null {
    if (isAbsent(data)) return null
    const range: ReadRange = checkShape(checkRecord(data))
    return SIDES.map((side) => codec.read(range[side]))
  }

  return { read, write } as RangeCodec<U>
}
