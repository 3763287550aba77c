import { batch, computed, effect, signal, untracked } from '@preact/signals-core'
import { checkPrecision } from '../../text/precision.js'
import { checkChoice } from '../../units/choices.js'
import { throwExpected } from '../../units/throw-expected.js'
import type { UnitTable } from '../../units/table.js'
import { internalsOf } from '../../view/view.js'
import { readModel, readOption } from './amounts.js'
import { ONE_BOX, type Control } from './input-format.js'
import { describeField } from './state.js'
import { ONE_AMOUNT, type Layout } from './draft.js'
import { Editor } from './editor.js'
import type { Host } from './host.js'
import { limitOf } from './limits.js'
import { DEFAULT_ECHO_WAIT } from './model.js'
import { settingsFor, tableFor } from './settings.js'
import { createStore, type Store } from './store.js'
import type { AnyFieldProps, Field, FieldState } from '../types.js'

/** A host, with the code for its own quirks, which no other framework then ships. */
export interface PageHost extends Host {
  /** Makes `attach`, where that is called as a ref is: with `null`, or with the same input again. */
  readonly createAttach?: <State>(controller: Controller<State>, tieInput: TieInput<State>) => Field['attach']
  /** For one that takes an input off the page before it lets go of it, so that a blur may be a removal. */
  readonly mayBeRemoval?: (event: Event, controller: Pick<Controller, 'act' | 'host' | 'settings'>) => boolean
}

/** Returns what unties it. */
export type TieInput<State = FieldState> = (
  input: HTMLInputElement,
  controller: Controller<State>,
) => () => void

/** A timer takes a longer wait for none at all. */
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

/** Runs the editor for the current props, and tells the application what comes of it. */
export interface Controller<State = FieldState> {
  readonly settings: () => AnyFieldProps
  readonly host: PageHost
  readonly store: Store<State>
  readonly announcer: { current?: Announcer }
  /** Runs an event as one change. The input has been drawn by the time `onCommit` is called. */
  readonly act: <Result>(event: (editor: Editor) => Result) => Result
  readonly update: (props: AnyFieldProps) => void
  /** Follows the view and the preferences, which change with no call to the field. Returns what stops it. */
  readonly follow: () => () => void
}

/** What sets one kind of control apart from another, short of the DOM. */
export interface Widget<State> {
  readonly control: Control
  readonly describe: (editor: Editor, settings: AnyFieldProps) => State
  /** Settings that it keeps to, whatever the props say. */
  readonly fixed?: AnyFieldProps
  /** For a control with several boxes. */
  readonly layout?: Partial<Layout>
}

export const TEXT_FIELD: Widget<FieldState> = { control: ONE_BOX, describe: describeField }

/** Throws for a programmer's mistake, before anything has changed. */
const checkProps = (table: UnitTable, layout: Layout, props: AnyFieldProps): void => {
  const { view, value, defaultValue, unit, modelUnit, units, precision } = props
  const entries = layout.entriesOf(view ? null : value, props).concat(layout.entriesOf(defaultValue, props))
  entries.forEach((entry) => readModel(table, entry, props))
  limitOf(table, props, 'min')
  limitOf(table, props, 'max')
  const names = [unit, modelUnit].concat(units ?? [])
  names.forEach((name) => name && checkChoice(table, name))
  readOption(table, props.step, modelUnit)
  checkPrecision(precision ?? undefined)
  if (!((props.echoWait ?? 0) >= 0)) throwExpected('an echoWait of zero or more', props.echoWait)
}

/** Adapters wrap views in proxies, so two objects may be the same view. */
const identityOf = ({ view }: AnyFieldProps): unknown => view && internalsOf(view).style

export function controllerFor<State extends FieldState>(
  { control, describe, fixed, layout: ownLayout }: Widget<State>,
  initialProps: AnyFieldProps,
  host: PageHost,
): Controller<State> {
  const layout = ownLayout ? { ...ONE_AMOUNT, ...ownLayout } : ONE_AMOUNT
  checkProps(tableFor(initialProps), layout, initialProps)
  const props = signal(initialProps)
  const merged = computed(() => Object.assign(settingsFor(props.value), fixed))
  const settings = (): AnyFieldProps => merged.value
  const newEditor = (): Editor =>
    untracked(() => new Editor({ table: tableFor(props.value), control, layout, settings }, host))
  const editor = signal(newEditor())
  const store = createStore(() => describe(editor.value, settings()))
  /** As text, since the application may change the object that it was given. */
  let reportedError = 'null'
  let echoTimer: ReturnType<typeof setTimeout> | undefined

  const report = (): void => {
    const { draft, model, unit, committed } = editor.value
    editor.value.committed = undefined
    const { error } = store.get()
    // A unit from outside is not shown until the commit.
    if (!draft?.isUnderWay || draft.unit === unit.shown()) unit.report()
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
    if (!draft?.isUnderWay && model.history.isPending)
      echoTimer = setTimeout(() => act((current) => current.stopWaiting()), Math.min(wait, LONGEST_TIMER))
  }

  let eventsUnderWay = 0
  const { runEvent = (event) => event() } = host

  const act = <Result>(event: (editor: Editor) => Result): Result =>
    runEvent(() =>
      untracked(() => {
        eventsUnderWay++
        try {
          return batch(() => {
            editor.value.reconcile()
            const result = event(editor.value)
            editor.value.reconcile()
            return result
          })
        } finally {
          eventsUnderWay--
          if (eventsUnderWay === 0) report()
        }
      }),
    )

  const update = (next: AnyFieldProps): void => {
    const table = tableFor(next)
    checkProps(table, layout, next)
    const hasSameModel = table === editor.value.table && identityOf(next) === identityOf(props.value)
    props.value = next
    if (hasSameModel) editor.value.receive()
    else editor.value = newEditor()
  }

  const follow = (): (() => void) => {
    const stop = effect(() => {
      const { model, unit } = editor.value
      // Reading these is what makes the effect follow them.
      model.contents()
      void settings().view?.quantity
      unit.choice()
      store.get()
      act(() => {})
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
    announcer: {},
    act,
    follow,
    update: (next) => untracked(() => batch(() => update(next))),
  }
}

/** The controller of a text field. The first adapters passed what a `Host` holds among the props. */
export const createController = (props: AnyFieldProps, host: PageHost = props as Host): Controller =>
  controllerFor(TEXT_FIELD, props, host)
