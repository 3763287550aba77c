/** How an adapter adjusts the field to its framework. Applications do not set these. */
export interface Host {
  /** Whether to ignore this reset. React resets a form after its action, which must not change a controlled field. */
  readonly ignoresReset?: (form: HTMLFormElement) => boolean
  /** Whether to wait a microtask, for state that the application's reset listener may have set. */
  readonly defersReset?: (form: HTMLFormElement) => boolean
  /** Runs after the field has set an input's text, and before the application's listeners get the event. */
  readonly beforeNotify?: (input: HTMLInputElement) => void
  /**
   * Wraps each dispatch. Chromium blurs an input while Svelte is removing it, and a tracked write to state would then
   * throw.
   */
  readonly runEvent?: <Result>(event: () => Result) => Result
  /** The element at which an Escape that cancelled an edit stops propagating. The default is the input. */
  readonly escapeStopsAt?: (input: HTMLInputElement) => EventTarget
  /**
   * Whether the model accepts each write synchronously, as an Angular control does. A store behind it may still echo
   * later.
   */
  readonly takesWritesAtOnce?: () => boolean
}
