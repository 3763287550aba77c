import type { Table } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { sameAmount } from './amounts.js'

/** An amount, or text that was refused. */
export type Content = Quantity | string | null

/** What a value from the application is. A `'late echo'` comes after the field has stopped waiting for it. */
export type Arrival = 'echo' | 'late echo' | 'news'

/** The writes that an application has yet to answer. */
export interface Echoes {
  expect(written: Content): void
  /** Strikes off the write that a value answers, and those before it, which a store may have skipped. */
  hear(value: Content): Arrival
  includes(value: Content): boolean
  /** The last write, while the field still waits for it. */
  awaited(): { readonly written: Content } | undefined
  /** They are still known when they come. */
  stopWaiting(): void
}

/** A drag writes at every frame, and an application need never answer. */
const MOST_WRITES = 1000

export function createEchoes(table: Table): Echoes {
  /** Oldest first. */
  const writes: { readonly written: Content; isAwaited: boolean }[] = []
  const stopWaiting = (): void => writes.forEach((write) => (write.isAwaited = false))
  const indexOf = (value: Content): number =>
    writes.findIndex(({ written }) =>
      typeof written === 'string' || typeof value === 'string'
        ? written === value
        : sameAmount(table, written, value),
    )

  return {
    stopWaiting,
    includes: (value) => indexOf(value) >= 0,
    awaited: () => (writes.at(-1)?.isAwaited ? writes.at(-1) : undefined),
    expect(written) {
      if (writes.push({ written, isAwaited: true }) > MOST_WRITES) writes.shift()
    },
    hear(value) {
      const answered = writes.splice(0, indexOf(value) + 1).at(-1)
      if (!answered) stopWaiting()
      return answered ? (answered.isAwaited ? 'echo' : 'late echo') : 'news'
    },
  }
}
