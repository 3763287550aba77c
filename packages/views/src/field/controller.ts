import { batch, computed, effect, signal, untracked } from '@preact/signals-core'
import { checkPrecision } from '../text/precision.js'
import { checkChoice } from '../units/choices.js'
import type { Table } from '../units/table.js'
import { internalsOf } from '../view/view.js'
import { readModel, toModelValue } from './amounts.js'
import { describeField } from './describe.js'
import { createEditor, type Editor } from './editor.js'
import { limitOf } from './limits.js'
import { settingsFor, tableFor } from './source.js'
import { createStore, type Store } from './store.js'
import type { AnyFieldProps, FieldState } from './types.js'

/** How long an application has to answer a committed edit before the field shows its value again. */
const ECHO_WAIT = 1000

/** Runs the editor for the current props, and tells the application what comes of it. */
export interface Controller {
  readonly settings: () => AnyFieldProps
  readonly store: Store<FieldState>
  /** Runs an event as one change. The input has been drawn by the time `onCommit` is called. */
  readonly act: <Result>(event: (editor: Editor) => Result) => Result
  readonly update: (props: AnyFieldProps) => void
  /** Follows the view and the preferences, which change with no call to the field. Returns what stops it. */
  readonly follow: () => () => void
}

/** Throws for a programmer's mistake, before anything has changed. */
const checkProps = (table: Table, props: AnyFieldProps): void => {
  const { view, value, defaultValue, unit, modelUnit, units, precision } = props
  for (const amount of [view ? null : value, defaultValue]) readModel(table, amount, props)
  for (const side of ['min', 'max'] as const) limitOf(table, props, side)
  for (const name of [unit, modelUnit, ...(units ?? [])]) if (name) checkChoice(table, name)
  checkPrecision(precision ?? undefined)
}

/** Adapters wrap views in proxies, so two objects may be the same view. */
const identityOf = ({ view }: AnyFieldProps): unknown => view && internalsOf(view).pick

export const createController = (initialProps: AnyFieldProps): Controller => {
  const props = signal(initialProps)
  const merged = computed(() => settingsFor(props.value))
  const settings = (): AnyFieldProps => merged.value
  const newEditor = (): Editor =>
    untracked(() => createEditor(tableFor(props.value), settings, () => (isCommitUnreported = true)))
  const editor = signal(newEditor())
  const store = createStore(() => describeField(editor.value, settings()))
  let isCommitUnreported = false
  let reportedError = 'null'
  let echoTimer: ReturnType<typeof setTimeout> | undefined

  const report = (): void => {
    const { table, model, unit } = editor.value
    const { error } = store.get()
    unit.report()
    if (JSON.stringify(error) !== reportedError) {
      reportedError = JSON.stringify(error)
      settings().onErrorChange?.(error)
    }
    waitForEcho()
    if (!isCommitUnreported) return
    isCommitUnreported = false
    settings().onCommit?.(toModelValue(table, model.read(), settings().modelUnit))
  }

  const waitForEcho = (): void => {
    const { draft, model } = editor.value
    const isSettled = (draft()?.phase ?? 'refused') === 'refused'
    clearTimeout(echoTimer)
    if (isSettled && model.awaitsEcho())
      echoTimer = setTimeout(
        act,
        ECHO_WAIT,
        (current: Editor) => current.model.awaitsEcho() && current.receive(true),
      )
  }

  let eventsUnderWay = 0

  const act = <Result>(event: (editor: Editor) => Result): Result => {
    return untracked(() => {
      eventsUnderWay++
      try {
        return batch(() => {
          editor.value.reconcile()
          return event(editor.value)
        })
      } finally {
        eventsUnderWay--
        if (eventsUnderWay === 0) report()
      }
    })
  }

  const update = (next: AnyFieldProps): void => {
    const table = tableFor(next)
    checkProps(table, next)
    const hasSameModel = table === editor.value.table && identityOf(next) === identityOf(props.value)
    props.value = next
    if (hasSameModel) editor.value.receive()
    else editor.value = newEditor()
  }

  const follow = (): (() => void) => {
    const stop = effect(() => {
      const { model, unit } = editor.value
      // Reading these is what makes the effect follow them.
      model.read()
      unit.choice()
      store.get()
      act((current) => current.reconcile())
    })
    return () => {
      stop()
      clearTimeout(echoTimer)
    }
  }

  return { settings, store, act, follow, update: (next) => untracked(() => batch(() => update(next))) }
}
