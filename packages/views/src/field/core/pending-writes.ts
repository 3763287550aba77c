import { amountIn } from '../../units/convert.js'
import type { UnitTable } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { sameAmount } from './amounts.js'

/** An amount, or text that was refused. */
export type Content = Quantity | string | null

/** A model as the editor sees it. A single field has one entry. */
export type Contents = readonly Content[]

/** What a value from the application is. A `'possible echo'` leaves typing alone, but replaces refused text. */
export type Arrival = 'echo' | 'possible echo' | 'external'

interface Write {
  readonly contents: Contents
  /** Whether the field still waits for the answer. */
  isPending: boolean
  isAnswered: boolean
  isOfCurrentEdit: boolean
  /** When it was made, or committed. */
  time: number
}

/** A drag writes at every frame, and an application need never answer. */
const MOST_WRITES = 1000
/** More significant digits than 32 bits hold. */
const MOST_DIGITS = 1e10
/** 1.005 * 100 is just below 100.5 in binary, but a database rounds it up. */
const FLOAT_MARGIN = 1 + 1e-12

/** Whether a store could have made `stored` of `written` by rounding it, cutting its decimals or keeping it in 32 bits. */
export function isRoundingOf(table: UnitTable, written: Quantity | null, stored: Quantity | null): boolean {
  if (!written || !stored) return written === stored
  const exact = amountIn(table, written, table.unit(stored.unit))
  if (!exact || exact * stored.value < 0) return exact === stored.value
  const [size, wanted] = [Math.abs(exact), Math.fround(Math.abs(stored.value))]
  for (let scale = 1; size * scale < MOST_DIGITS; scale *= 10)
    for (const round of [Math.round, Math.trunc])
      if (Math.fround(round(size * scale * FLOAT_MARGIN) / scale) === wanted) return true
  return Math.fround(size) === wanted
}

/** The field's own writes. They decide only whether a value from the application is an echo. */
export class WriteHistory {
  /** Oldest first. */
  #writes: Write[] = []

  /** `read` gives the amount in a string, since a store may return a number as a decimal string. */
  constructor(
    private readonly table: UnitTable,
    private readonly read: (content: Content) => Content,
  ) {}

  get isPending(): boolean {
    return !!this.#writes.at(-1)?.isPending
  }

  add(contents: Contents): void {
    const time = Date.now()
    this.#writes.push({ contents, time, isPending: true, isAnswered: false, isOfCurrentEdit: true })
    if (this.#writes.length > MOST_WRITES) this.#writes.shift()
  }

  /**
   * Finds the write that a value answers. Those before it count as answered too, as a store may skip them.
   * An application may take a write at once, and answer it again when its server has. But it may also clear the field or
   * restore the last commit, so those values count as a second answer only within `wait` milliseconds.
   */
  receive(value: Contents, wait: number): (Write & { readonly isLast: boolean }) | undefined {
    const isExact = (write: Write): boolean => this.#answers(value, write, sameAmount)
    const isRounded = (write: Write): boolean => this.#answers(value, write, isRoundingOf) && !isExact(write)
    const isRecent = (write: Write): boolean =>
      Date.now() - write.time < wait || (write.isOfCurrentEdit && value.some(Boolean))
    const isLastCommit = (at: number): boolean => this.#writes[at + 1]?.isOfCurrentEdit ?? true
    const unanswered = this.#writes.filter((write) => !write.isAnswered)
    const write =
      unanswered.find(isExact) ??
      unanswered.find(isRounded) ??
      this.#writes.findLast((each) => isExact(each) && isRecent(each)) ??
      this.#writes.findLast((each, at) => isRounded(each) && (isRecent(each) || isLastCommit(at)))
    if (!write) return void this.stopWaiting()
    const found = { ...write, isLast: write === this.#writes.at(-1) }
    for (const each of this.#writes.slice(0, this.#writes.indexOf(write) + 1))
      Object.assign(each, { isAnswered: true, isPending: false })
    return found
  }

  /** Whether a value could answer something written since the last commit. */
  isOfCurrentEdit(value: Contents): boolean {
    return this.#writes.some((write) => write.isOfCurrentEdit && this.#answers(value, write, isRoundingOf))
  }

  endEdit(): void {
    for (const write of this.#writes)
      if (write.isOfCurrentEdit) Object.assign(write, { isOfCurrentEdit: false, time: Date.now() })
  }

  /** The writes are still known when their answers come. */
  stopWaiting(): void {
    for (const write of this.#writes) write.isPending = false
  }

  clear(): void {
    this.#writes = []
  }

  #answers(value: Contents, { contents }: Write, agree: typeof sameAmount): boolean {
    const answers = (written: Content, index: number): boolean => {
      if (typeof written === 'string') return written === value[index]
      const given = this.read(value[index]!)
      return typeof given !== 'string' && agree(this.table, written, given)
    }
    return value.length === contents.length && contents.every(answers)
  }
}
