import { amountIn } from '../../units/convert.js'
import type { UnitTable } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { sameAmount } from './amounts.js'

/** An amount, or text that was refused. */
export type ModelEntry = Quantity | string | null

/** A model as the editor sees it. A single field has one entry. */
export type ModelEntries = readonly ModelEntry[]

/**
 * Where an incoming value came from. An echo is the application passing back one of the field's own writes. A
 * `'possible echo'` does not interrupt typing, but does replace refused text.
 */
export type ChangeSource = 'echo' | 'possible echo' | 'external'

interface Write {
  readonly entries: ModelEntries
  /** Whether the field is still waiting for the echo. */
  isPending: boolean
  isEchoed: boolean
  isOfCurrentEdit: boolean
  /** When the write was made, or when its edit was committed. */
  time: number
}

/** A drag writes at every frame, and an application may never echo, so the list needs a limit. */
const MAX_WRITES = 1000
/** `isRoundingOf` stops at ten digits, which is more than a 32-bit float holds. */
const MAX_SCALED_SIZE = 1e10
/** 1.005 * 100 is just below 100.5 in binary, but a database rounds it up. */
const FLOAT_MARGIN = 1 + 1e-12

/** Whether a store could have made `stored` of `written` by rounding it, cutting its decimals or keeping it in 32 bits. */
export function isRoundingOf(table: UnitTable, written: Quantity | null, stored: Quantity | null): boolean {
  if (!written || !stored) return written === stored
  const exact = amountIn(table, written, table.unit(stored.unit))
  if (!exact || exact * stored.value < 0) return exact === stored.value
  const [size, wanted] = [Math.abs(exact), Math.fround(Math.abs(stored.value))]
  for (let scale = 1; size * scale < MAX_SCALED_SIZE; scale *= 10)
    for (const round of [Math.round, Math.trunc])
      if (Math.fround(round(size * scale * FLOAT_MARGIN) / scale) === wanted) return true
  return Math.fround(size) === wanted
}

/** The field's recent writes. Their only use is to decide whether an incoming value is an echo. */
export class PendingWrites {
  /** Oldest first. */
  #writes: Write[] = []

  /** `read` parses a string, as a store may return a number as a decimal string. */
  constructor(
    private readonly table: UnitTable,
    private readonly read: (entry: ModelEntry) => ModelEntry,
  ) {}

  get isPending(): boolean {
    return !!this.#writes.at(-1)?.isPending
  }

  add(entries: ModelEntries): void {
    const time = Date.now()
    this.#writes.push({ entries, time, isPending: true, isEchoed: false, isOfCurrentEdit: true })
    if (this.#writes.length > MAX_WRITES) this.#writes.shift()
  }

  /**
   * Finds the write that `value` echoes. Earlier writes count as echoed too, as a store may skip them. A write may be
   * echoed twice: at once, and again when a server has saved it. But the application may also clear the field or
   * restore the last commit on purpose, so those values count as a second echo only within `wait` milliseconds.
   */
  matchEcho(value: ModelEntries, wait: number): (Write & { readonly isLast: boolean }) | undefined {
    const isExact = (write: Write): boolean => this.#isEchoOf(value, write, sameAmount)
    const isRounded = (write: Write): boolean => this.#isEchoOf(value, write, isRoundingOf) && !isExact(write)
    const isRecent = (write: Write): boolean =>
      Date.now() - write.time < wait || (write.isOfCurrentEdit && value.some(Boolean))
    const isLastCommit = (at: number): boolean => this.#writes[at + 1]?.isOfCurrentEdit ?? true
    const awaitingEcho = this.#writes.filter((write) => !write.isEchoed)
    const write =
      awaitingEcho.find(isExact) ??
      awaitingEcho.find(isRounded) ??
      this.#writes.findLast((each) => isExact(each) && isRecent(each)) ??
      this.#writes.findLast((each, at) => isRounded(each) && (isRecent(each) || isLastCommit(at)))
    if (!write) return void this.stopWaiting()
    const found = { ...write, isLast: write === this.#writes.at(-1) }
    for (const each of this.#writes.slice(0, this.#writes.indexOf(write) + 1))
      Object.assign(each, { isEchoed: true, isPending: false })
    return found
  }

  /** Whether a value could be the echo of a write since the last commit. */
  isOfCurrentEdit(value: ModelEntries): boolean {
    return this.#writes.some((write) => write.isOfCurrentEdit && this.#isEchoOf(value, write, isRoundingOf))
  }

  endEdit(): void {
    for (const write of this.#writes)
      if (write.isOfCurrentEdit) Object.assign(write, { isOfCurrentEdit: false, time: Date.now() })
  }

  /** Marks pending writes as timed out. They stay listed, so a later match is a late echo. */
  stopWaiting(): void {
    for (const write of this.#writes) write.isPending = false
  }

  clear(): void {
    this.#writes = []
  }

  #isEchoOf(value: ModelEntries, { entries }: Write, agree: typeof sameAmount): boolean {
    const isEcho = (written: ModelEntry, index: number): boolean => {
      if (typeof written === 'string') return written === value[index]
      const given = this.read(value[index]!)
      return typeof given !== 'string' && agree(this.table, written, given)
    }
    return value.length === entries.length && entries.every(isEcho)
  }
}
