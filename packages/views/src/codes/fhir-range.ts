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
  /** An open end is `null`. Throws a `TypeError` for data that is no range of the kind. */
  readonly read: {
    (data: ReadRange): [low: Quantity<U> | null, high: Quantity<U> | null]
    (data: ReadRange | null | undefined): [low: Quantity<U> | null, high: Quantity<U> | null] | null
  }
  /** Given the range that was read, it keeps all else that it had. */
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
/** Those of a `Range`, and of an observation's `referenceRange`, which may have only a text. */
const MEMBER = /^(_.*|id|extension|low|high|text|type|appliesTo|age|normalValue)$/

function checkShape(data: Members): Members {
  const mayPassForOpen = SIDES.every((side) => isAbsent(data[side])) && hasOtherMember(data, MEMBER)
  return mayPassForOpen ? throwExpected('a FHIR Range', Object.keys(data)) : data
}

/** A new end takes the other's unit as it was written, but not its id or extensions. */
const unitMembersOf = (end: ReadQuantity | null | undefined): ReadQuantity | undefined =>
  end
    ? Object.fromEntries(Object.entries(end).filter(([key]) => ['unit', 'system', 'code'].includes(key)))
    : undefined

/** With both ends gone, nothing would say what an amount that is typed next is a measurement of. */
function cleared(kind: KindOf, original: Members): Members {
  const kept = SIDES.flatMap((side) => {
    const end = original[side] as Members | null | undefined
    return end && isQualified(kind, end) ? [[side, without(end, ['value'])] as const] : []
  })
  return { ...without(original, SIDES), ...Object.fromEntries(kept) }
}

/**
 * A codec between FHIR's `Range`, or a `referenceRange`, and the pair of a range input. Both ends are written in one unit,
 * as FHIR requires.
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
