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

export interface Write {
  readonly contents: Contents
  /** Whether the field still waits for the answer. */
  isPending: boolean
  isAnswered: boolean
  isOfCurrentEdit: boolean
}

/** The field's own writes. They decide only whether a value from the application is an echo. */
export interface WriteHistory {
  add(contents: Contents): void
  last(): Write | undefined
  /** The write that a value answers. Those before it count as answered, as a store may skip them. */
  match(value: Contents): Write | undefined
  /** Whether a value could answer something written since the last commit. */
  isOfCurrentEdit(value: Contents): boolean
  endEdit(): void
  /** The writes are still known when their answers come. */
  stopWaiting(): void
  clear(): void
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

/** `read` gives the amount in a string, since a store may return a number as a decimal string. */
export function createWriteHistory(table: Table, read: (content: Content) => Content): WriteHistory {
  /** Oldest first. */
  let writes: Write[] = []

  const answers = (value: Contents, { contents }: Write, agree: typeof sameAmount): boolean =>
    value.length === contents.length &&
    contents.every((written, index) => {
      if (typeof written === 'string') return written === value[index]
      const given = read(value[index]!)
      return typeof given !== 'string' && agree(table, written, given)
    })

  function match(value: Contents): Write | undefined {
    const isExact = (write: Write): boolean => answers(value, write, sameAmount)
    const isRounded = (write: Write): boolean => answers(value, write, isRoundingOf) && !isExact(write)
    const unanswered = writes.filter((write) => !write.isAnswered)
    // An application may take a write at once, and then answer it again with what its server stored.
    const write = unanswered.find(isExact) ?? unanswered.find(isRounded) ?? writes.findLast(isRounded)
    if (!write) writes = unanswered
    else for (const earlier of writes.slice(0, writes.indexOf(write))) earlier.isAnswered = true
    return write
  }

  return {
    match,
    last: () => writes.at(-1),
    clear: () => (writes = []),
    stopWaiting: () => writes.forEach((write) => (write.isPending = false)),
    isOfCurrentEdit: (value) =>
      writes.some((write) => write.isOfCurrentEdit && answers(value, write, isRoundingOf)),

    add(contents) {
      writes.push({ contents, isPending: true, isAnswered: false, isOfCurrentEdit: true })
      if (writes.length > MOST_WRITES) writes.shift()
    },

    endEdit() {
      writes = writes.filter((write) => !write.isAnswered || write === writes.at(-1))
      for (const write of writes) write.isOfCurrentEdit = false
    },
  }
}
