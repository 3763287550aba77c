import { amountIn } from '../units/convert.js'
import type { Table } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { sameAmount } from './amounts.js'

/** An amount, or text that was refused. */
export type Content = Quantity | string | null

/** A model as the editor sees it. A single field has one entry. */
export type Contents = readonly Content[]

/** What a value from the application is. A `'late echo'` comes after the field has stopped waiting for it. */
export type Arrival = 'echo' | 'late echo' | 'external'

interface Write {
  readonly contents: Contents
  /** Whether the field still waits for the answer. */
  isPending: boolean
  isAnswered: boolean
  isOfCurrentEdit: boolean
}

/** A drag writes at every frame, and an application need never answer. */
const MOST_WRITES = 1000
/** More significant digits than 32 bits hold. */
const MOST_DIGITS = 1e10
/** 1.005 * 100 is just below 100.5 in binary, but a database rounds it up. */
const FLOAT_MARGIN = 1 + 1e-12

/** Whether a store could have made `stored` of `written` by rounding it, cutting its decimals or keeping it in 32 bits. */
export function isRoundingOf(table: Table, written: Quantity | null, stored: Quantity | null): boolean {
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
    private readonly table: Table,
    private readonly read: (content: Content) => Content,
  ) {}

  get isPending(): boolean {
    return !!this.#writes.at(-1)?.isPending
  }

  add(contents: Contents): void {
    this.#writes.push({ contents, isPending: true, isAnswered: false, isOfCurrentEdit: true })
    if (this.#writes.length > MOST_WRITES) this.#writes.shift()
  }

  /** Says what a value is. The writes before the one that it answers count as answered too, as a store may skip them. */
  receive(value: Contents): { readonly how: Arrival; readonly answersLast?: boolean } {
    const isExact = (write: Write): boolean => this.#answers(value, write, sameAmount)
    const isRounded = (write: Write): boolean => this.#answers(value, write, isRoundingOf) && !isExact(write)
    const unanswered = this.#writes.filter((write) => !write.isAnswered)
    // An application may take a write at once, and then answer it again with what its server stored.
    const write = unanswered.find(isExact) ?? unanswered.find(isRounded) ?? this.#writes.findLast(isRounded)
    if (!write) {
      this.#writes = unanswered
      this.stopWaiting()
      return { how: 'external' }
    }
    const how = write.isPending || write.isAnswered ? 'echo' : 'late echo'
    for (const each of this.#writes.slice(0, this.#writes.indexOf(write) + 1))
      Object.assign(each, { isAnswered: true, isPending: false })
    return { how, answersLast: write === this.#writes.at(-1) }
  }

  /** Whether a value could answer something written since the last commit. */
  isOfCurrentEdit(value: Contents): boolean {
    return this.#writes.some((write) => write.isOfCurrentEdit && this.#answers(value, write, isRoundingOf))
  }

  endEdit(): void {
    this.#writes = this.#writes.filter((write, index, all) => !write.isAnswered || index === all.length - 1)
    for (const write of this.#writes) write.isOfCurrentEdit = false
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
