import type { TextError } from '../text/errors.js'
import type { Unit } from '../units/table.js'
import type { Quantity } from '../units/types.js'

/*
 * The editing state. A field with no draft shows its model. A draft is in one of three phases.
 *
 *   event     from        to                       the model
 *   compose   any         composing                stays
 *   edit      any         typing                   takes acceptable text, and for an amount out of range
 *                                                  goes back to the last commit
 *   commit    a draft     no draft, if acceptable  takes it
 *                         refused, otherwise       goes back to the last commit, or takes the text (`keepRefused`)
 *   step      readable    no draft                 takes the next amount, as a commit
 *   cancel    any         no draft                 goes back to the last commit
 *   reset     any         no draft                 takes the default
 *   revert    any         no draft                 takes the `value` prop
 *   receive   any         no draft, on news        takes a `value` that is no echo. Unreadable text is refused
 *
 * With `updateOn: 'commit'`, an edit leaves the model alone.
 */

type Phase =
  /** An input method has the text, or a page that is still starting: it is kept, but not read. */
  | 'composing'
  /** The text has been read, but it is too early to show an error. */
  | 'typing'
  /** A commit failed. The text stays, and its error shows. */
  | 'refused'

/** Text that a person has typed and that is not yet tidied. */
export interface Draft {
  readonly phase: Phase
  readonly text: string
  /** The display unit that it was typed in. */
  readonly unit: string
  readonly quantity: Quantity | null
  /** Why the text cannot be read. */
  readonly refusal?: TextError
  /** The units that the text names. A bare number has none. */
  readonly typedUnits?: readonly Unit[]
}

/** The events of the table above, and `selectUnit`, which is an edit and a commit where it changes the amount. */
export interface EditingEvents {
  compose(text: string): void
  edit(text: string): void
  /** `submitted` says that a form has refused the field, so even an untouched one shows its error. */
  commit(submitted?: boolean): void
  /** Returns the new amount in words, or `''` if it did not move. */
  step(count: number): string
  /** Returns whether there was anything to take back. */
  cancel(): boolean
  reset(): void
  revert(): void
  /** Takes new props. `force` takes `value` even if it looks like an echo. */
  receive(force?: boolean): void
  selectUnit(unit: string): void
}
