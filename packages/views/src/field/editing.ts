import type { TextError } from '../text/errors.js'
import type { Unit } from '../units/table.js'
import type { Quantity } from '../units/types.js'

/*
 * The editing state. A field with no draft shows its model. Only the events of a person write to the model.
 *
 *   a person    to                       the model
 *   compose     composing                stays
 *   edit        typing                   takes acceptable text, and for an amount out of range goes back to the last commit
 *               no draft, if taken back  goes back to the last commit
 *   drag        dragging                 takes the amount
 *   commit      no draft, if acceptable  takes it
 *               refused, otherwise       goes back to the last commit, or takes the text (`keepRefused`)
 *   step        no draft                 takes the next amount, as a commit
 *   cancel      no draft                 goes back to the last commit
 *   reset       no draft                 takes the default
 *
 *   an application
 *   an echo     as it was
 *   news        no draft, unless it is held
 *   a new unit  no draft, if acceptable  takes what was typed
 *               converted, otherwise
 *   a limit     as it was                stays: what was refused waits for the person, even if it would now pass
 *   removal     no draft, if acceptable  takes what was typed
 *
 * With `updateOn: 'commit'`, an edit or a drag leaves the model alone.
 */

type Phase =
  /** An input method has the text, or a page that is still starting: it is kept, but not read. */
  | 'composing'
  /** The text has been read, but it is too early to show an error. */
  | 'typing'
  /** A thumb is on the move. */
  | 'dragging'
  /** A commit failed. The text stays, and its error shows. */
  | 'refused'

/** The text in each of a control's boxes. */
export type Entry = readonly string[]

/** What an entry comes to. */
export interface Meaning {
  readonly quantity: Quantity | null
  /** Why it cannot be read. */
  readonly refusal?: TextError
  /** The units that it names. A bare number has none. */
  readonly typedUnits?: readonly Unit[]
}

/** What a person has entered, and is not yet tidied. */
export interface Draft extends Meaning {
  readonly phase: Phase
  readonly entry: Entry
  /** The display unit and the locale that it is written in. */
  readonly unit: string
  readonly locale: string | undefined
  /** Who wrote it, if the person did not: the model, or the field as it converted it. */
  readonly writtenBy?: 'model' | 'field'
}

/** Whether the person is still at work on a draft. */
export const isUnderWay = (draft: Draft | undefined): boolean => !!draft && draft.phase !== 'refused'

/**
 * What ends an edit. Only `'enter'` looks again at what was refused. `'invalid'` is a form's refusal of the field, so
 * even an untouched one shows its error.
 */
export type CommitCause = 'enter' | 'leave' | 'invalid' | 'removal'

/** How text was changed, where the browser says so. */
export type Gesture = 'undo' | 'insert'

export interface EditingEvents {
  compose(entry: Entry): void
  /** Reads what is being composed, in the unit that it was typed in. */
  endComposing(): void
  edit(entry: Entry, gesture?: Gesture): void
  drag(quantity: Quantity): void
  /** An edit and a commit. */
  setAmount(quantity: Quantity | null): void
  commit(cause?: CommitCause): void
  /** `part` steps by one of a mixed unit's larger parts. Returns the new amount in words, or `''` if it did not move. */
  step(count: number, part?: Unit): string
  /** Returns whether there was anything to take back. */
  cancel(): boolean
  selectUnit(unit: string): void
  reset(): void
  /** Drops the draft, and takes the `value` prop as it is. */
  revert(): void
  /** Takes new props. */
  receive(): void
  /** The application has not answered in time, so what it holds is shown again. */
  stopWaiting(): void
}
