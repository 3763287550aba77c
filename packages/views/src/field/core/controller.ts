import { batch, computed, effect, signal, untracked } from '@preact/signals-core'
import { internalsOf } from '../../view/view.js'
import { type InputFormat } from './input-format.js'
import { checkProps } from './check-props.js'
import { ONE_AMOUNT, type Layout } from './draft.js'
import { Editor } from './editor.js'
import type { Host } from './host.js'
import { DEFAULT_ECHO_WAIT } from './model.js'
import { settingsFor, tableFor } from './settings.js'
import { createStore, type Store } from './store.js'
import type { AnyFieldProps, Field, FieldState } from '../types.js'

/** A host with DOM helpers. An adapter passes in those that it needs, so the other frameworks do not bundle them. */
export interface DOMHost extends Host {
  /** Creates an `attach` that works as a ref, which may be called with `null` or with the same input again. */
  readonly createAttach?: <State>(
    controller: Controller<State>,
    bindInput: BindInput<State>,
  ) => Field['attach']
  /**
   * Whether a blur may be caused by the input's removal. Needed where a framework removes an input before it detaches
   * the field.
   */
  readonly mayBeRemoval?: (
    event: Event,
    controller: Pick<Controller, 'dispatch' | 'host' | 'settings'>,
  ) => boolean
}

/** Binds a control to an element, and returns a cleanup function. */
export type BindInput<State = FieldState> = (
  input: HTMLInputElement,
  controller: Controller<State>,
) => () => void

/** `setTimeout` fires at once for a longer delay. */
const LONGEST_TIMER = 2 ** 31 - 1

/** Speaks to a screen reader for a control that is attached. */
export interface Announcer {
  /** Adds the live region ahead of its first use. */
  readonly prepare: () => void
  /** Call it before an action. The amounts that the action changes are then spoken, `withName` after the field's name. */
  readonly announceChange: (withName?: boolean) => void
  /** Drops what was spoken, and what was about to be. */
  readonly cancel: () => void
}

/** Owns the editor and the props. After each event it calls the application's callbacks, such as `onCommit`. */
export interface Controller<State = FieldState> {
  readonly settings: () => AnyFieldProps
  readonly host: DOMHost
  readonly store: Store<State>
  /** What binding to the DOM has added. It is empty until the control is attached. */
  readonly attached: { announcer?: Announcer; firstInput?: HTMLInputElement }
  /** Runs a function on the editor as one batch. Subscribers have updated the DOM by the time `onCommit` is called. */
  readonly dispatch: <Result>(event: (editor: Editor) => Result) => Result
  readonly update: (props: AnyFieldProps) => void
  /** Watches the view and the preferences, which can change without a call to `update`. Returns a cleanup function. */
  readonly watch: () => () => void
}

/** The part of a control's definition that has nothing to do with the DOM. */
export interface ControllerOptions<State> {
  readonly inputFormat: InputFormat
  readonly getState: (editor: Editor, settings: AnyFieldProps) => State
  /** Props that the control always has, whatever the application passes. */
  readonly fixedProps?: AnyFieldProps
  /** For a control with several boxes. It is called once for each control, as a layout may keep state. */
  readonly createLayout?: () => Layout
}

/** Adapters wrap views in proxies, so two objects may be the same view. */
const identityOf = ({ view }: AnyFieldProps): unknown => view && internalsOf(view).style

export function createController<State extends FieldState>(
  { inputFormat, getState, fixedProps, createLayout }: ControllerOptions<State>,
  givenProps: AnyFieldProps,
  host: DOMHost,
): Controller<State> {
  const layout = createLayout?.() ?? ONE_AMOUNT
  const props = signal(checkProps(layout, givenProps))
  const merged = computed(() => Object.assign(settingsFor(props.value), fixedProps))
  const settings = (): AnyFieldProps => merged.value
  const newEditor = (): Editor =>
    untracked(() => new Editor({ table: tableFor(props.value), inputFormat, layout, settings }, host))
  const editor = signal(newEditor())
  const store = createStore(() => getState(editor.value, settings()))
  /** Kept as JSON, because the application may mutate the error object that it was given. */
  let reportedError = 'null'
  let echoTimer: ReturnType<typeof setTimeout> | undefined

  const report = (): void => {
    const { draft, model, unit, committed } = editor.value
    editor.value.committed = undefined
    const { error } = store.get()
    // A unit that the application sets during an edit is shown only after the commit, so it is reported only then.
    if (!draft?.isActive || draft.unit === unit.shown()) unit.report()
    if (JSON.stringify(error) !== reportedError) {
      reportedError = JSON.stringify(error)
      settings().onErrorChange?.(error)
    }
    waitForEcho()
    if (committed) settings().onCommit?.(model.toValue(committed))
  }

  const waitForEcho = (): void => {
    const { draft, model } = editor.value
    clearTimeout(echoTimer)
    const wait = settings().echoWait ?? DEFAULT_ECHO_WAIT
    if (!draft?.isActive && model.writes.isPending)
      echoTimer = setTimeout(
        () => dispatch((current) => current.stopWaiting()),
        Math.min(wait, LONGEST_TIMER),
      )
  }

  let dispatchDepth = 0
  const { runEvent = (event) => event() } = host

  const dispatch = <Result>(event: (editor: Editor) => Result): Result =>
    runEvent(() =>
      untracked(() => {
        dispatchDepth++
        try {
          return batch(() => {
            editor.value.reconcile()
            const result = event(editor.value)
            editor.value.reconcile()
            return result
          })
        } finally {
          dispatchDepth--
          if (dispatchDepth === 0) report()
        }
      }),
    )

  const update = (given: AnyFieldProps): void => {
    const next = checkProps(layout, given)
    const hasSameModel = tableFor(next) === editor.value.table && identityOf(next) === identityOf(props.value)
    props.value = next
    if (hasSameModel) editor.value.applyProps()
    else editor.value = newEditor()
  }

  const watch = (): (() => void) => {
    const stop = effect(() => {
      const { model, unit } = editor.value
      // These reads subscribe the effect to the signals.
      model.entries()
      void settings().view?.quantity
      unit.choice()
      store.get()
      dispatch(() => {})
    })
    return () => {
      stop()
      clearTimeout(echoTimer)
    }
  }

  return {
    settings,
    host,
    store,
    attached: {},
    dispatch,
    watch,
    update: (next) => untracked(() => batch(() => update(next))),
  }
}
