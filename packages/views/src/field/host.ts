import type { attachAsRef } from './dom/attach.js'
import type { mayBeRemoval } from './dom/leave.js'

/** What a framework tells a field about itself. None of it is the user's to set. */
export interface Host {
  /** React resets a form after its action, which must leave a controlled field alone. */
  readonly ignoresReset?: (form: HTMLFormElement) => boolean
  /** Makes `attach`, where that is called as a ref is: with `null`, or with the same input again. */
  readonly createAttach?: typeof attachAsRef
  /** Runs each event. Chromium blurs an input while Svelte is removing it, where a write to state would throw. */
  readonly runEvent?: <Result>(event: () => Result) => Result
  /** The last element to hear an Escape that has taken back an edit. The input, if left out. */
  readonly escapeStopsAt?: (input: HTMLInputElement) => EventTarget
  /** For one that takes an input off the page before it lets go of it, so that a blur may be a removal. */
  readonly mayBeRemoval?: typeof mayBeRemoval
  /** Whether the model takes each write at once, as an Angular control does. A store behind it may still echo later. */
  readonly takesWritesAtOnce?: () => boolean
}
