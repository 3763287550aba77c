/** What a framework tells a field about itself. None of it is the user's to set. */
export interface Host {
  /** React resets a form after its action, which must leave a controlled field alone. */
  readonly ignoresReset?: (form: HTMLFormElement) => boolean
  /** Whether a reset listener may have set state that reaches the field only in a microtask. */
  readonly defersReset?: (form: HTMLFormElement) => boolean
  /** Runs before the application hears an event of an input whose text the field has set. */
  readonly beforeNotify?: (input: HTMLInputElement) => void
  /** Runs each event. Chromium blurs an input while Svelte is removing it, where a write to state would throw. */
  readonly runEvent?: <Result>(event: () => Result) => Result
  /** The last element to hear an Escape that has taken back an edit. The input, if left out. */
  readonly escapeStopsAt?: (input: HTMLInputElement) => EventTarget
  /** Whether the model takes each write at once, as an Angular control does. A store behind it may still echo later. */
  readonly takesWritesAtOnce?: () => boolean
}
