import { signal } from '@preact/signals-core'
import { explain, refuse, reword, type TextError } from '../text/errors.js'
import { format } from '../text/format.js'
import { sameData } from '../units/same-data.js'
import type { Table, Unit } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { readModel, sameAmount, toModelValue } from './amounts.js'
import { BETWEEN_BOXES, type Control, type Place } from './control.js'
import type { Arrival } from './echoes.js'
import {
  isUnderWay,
  type CommitCause,
  type Draft,
  type EditingEvents,
  type Entry,
  type Gesture,
} from './editing.js'
import { createFieldUnit, type FieldUnit } from './field-unit.js'
import type { Host } from './host.js'
import { amountError } from './limits.js'
import { createModel, type Model } from './model.js'
import { stepped, stepStart } from './step.js'
import { createEditTrail, type EditTrail } from './take-back.js'
import type { AnyFieldProps, Reader } from './types.js'

/** A field's editing state, as `editing.ts` lays it out. It knows nothing of the DOM. */
export interface Editor extends EditingEvents {
  readonly table: Table
  readonly model: Model
  readonly unit: FieldUnit
  draft(): Draft | undefined
  /** What the control shows, and the amount that it stands for. */
  entry(): Entry
  amount(): Quantity | null
  /** An edit with text that came whole. */
  setText(text: string): void
  /** Why a form could not be submitted now. */
  validity(): TextError | null
  /** The same, once it is time to show it. */
  error(): TextError | null
  /** Brings the draft in line with the model and the display unit. */
  reconcile(): void
}

export interface EditorSetUp {
  readonly table: Table
  readonly control: Control
  readonly host: Host
  readonly settings: () => AnyFieldProps
  /** Called for each commit that changes what the application holds. */
  readonly onCommitted: () => void
  /** A group gives each of its editors a part of its model, and the unit that they share. */
  readonly model?: Model
  readonly unit?: FieldUnit
}

export function createEditor({
  table,
  control,
  host,
  settings,
  onCommitted,
  model = createModel(table, settings, host),
  unit = createFieldUnit(table, settings, model.read),
}: EditorSetUp): Editor {
  const draft = signal<Draft>()
  /** Whether a blank field may say that it is required. */
  const isTouched = signal(false)
  const initial = model.read()
  let lastCommit = initial
  /** The model as the field last saw or left it. */
  let lastSeen = initial
  let heldText = false
  let trail: EditTrail | undefined
  /** The reader as it was before the edit wrote anything. It may read the field's own model. */
  let readerAtStart: Reader | undefined

  // Reading

  const placeIn = (name = unit.shown()): Place => ({ table, unit: name, settings: settings() })
  const entry = (): Entry => draft.value?.entry ?? control.show(model.read(), placeIn())
  const amount = (): Quantity | null => (draft.value ? draft.value.quantity : model.read())

  function read(typed: Entry, name = unit.shown()): Draft {
    const given = settings()
    const place = { table, unit: name, settings: readerAtStart ? { ...given, reader: readerAtStart } : given }
    return { phase: 'typing', entry: typed, unit: name, locale: given.locale, ...control.read(typed, place) }
  }

  const draftOf = (quantity: Quantity | null, phase: Draft['phase']): Draft => ({
    phase,
    quantity,
    entry: control.show(quantity, placeIn()),
    unit: unit.shown(),
    locale: settings().locale,
    writtenBy: 'field',
  })

  /** Blank text is `null` even in a required field. */
  const isAcceptable = ({ quantity, refusal }: Draft): boolean =>
    !refusal && (!quantity || !amountError(table, quantity, unit.shown(), settings()))

  function validity(): TextError | null {
    const current = draft.value
    const end = (): number => entry().join(BETWEEN_BOXES).length
    // Read again, as the language may have changed since.
    const refusal = current?.refusal && read(current.entry).refusal
    if (refusal) return reword(refusal, settings().messages)
    const error = current?.refusal ? null : amountError(table, amount(), unit.shown(), settings())
    if (error) return { ...error, end: end() }
    const awaitsPerson = current?.refusal || current?.phase === 'refused'
    return awaitsPerson ? explain(refuse('unconfirmed', 0, end()), '', settings()) : null
  }

  function error(): TextError | null {
    const isDue = draft.value ? draft.value.phase === 'refused' : isTouched.value || model.read()
    return isDue ? validity() : null
  }

  // Writing. Only what a person does leads here.

  function see(): void {
    lastSeen = model.read()
    heldText = model.refusedText() !== undefined
  }

  function write(quantity: Quantity | null, refusedText?: string): void {
    model.write(quantity, see, refusedText)
  }

  function dropDraft(): void {
    draft.value = trail = readerAtStart = undefined
  }

  function settle(quantity: Quantity | null): void {
    dropDraft()
    write(quantity)
    lastCommit = lastSeen
  }

  function accept(quantity: Quantity | null): void {
    const committed = (): unknown => toModelValue(table, lastCommit, settings().modelUnit)
    const before = committed()
    settle(quantity)
    if (!sameData(committed(), before)) onCommitted()
  }

  function enter(next: Draft): void {
    draft.value = next
    if (settings().updateOn === 'commit' || next.refusal) return
    if (isAcceptable(next)) write(next.quantity)
    else write(lastCommit, model.refusedText())
  }

  function begin(): void {
    if (!draft.value) trail = createEditTrail(entry())
    const { reader } = settings()
    if (!isUnderWay(draft.value)) readerAtStart = reader?.asItStands?.() ?? reader
  }

  function edit(typed: Entry, gesture?: Gesture): void {
    begin()
    // Blank text stays a draft, so that a required field that is left blank says so.
    if (trail?.isBackAtStart(typed, gesture) && lastCommit) settle(lastCommit)
    else enter(read(typed))
  }

  function commit(cause: CommitCause = 'enter'): void {
    let current = draft.value
    if (current || cause === 'invalid') isTouched.value = true
    if (!current || (current.phase === 'refused' && cause !== 'enter')) return
    if (cause === 'removal' && settings().commitOnRemove === false) return
    if (current.phase === 'composing') current = read(current.entry, current.unit)
    else if (current.refusal && cause === 'enter')
      current = { ...read(current.entry), phase: current.phase, writtenBy: current.writtenBy }

    if (isAcceptable(current)) {
      unit.adopt(current.typedUnits)
      accept(current.quantity)
    } else if (current.phase !== 'refused' && cause !== 'removal') {
      draft.value = { ...current, phase: 'refused' }
      write(lastCommit, settings().keepRefused ? control.keep(current, placeIn(current.unit)) : undefined)
    }
  }

  function step(count: number, part?: Unit): string {
    if (draft.value?.refusal) return ''
    const name = unit.shown()
    const from = draft.value ? draft.value.quantity : stepStart(table, model, name, count)
    const next = stepped(table, from, name, count, settings(), part)
    if (!next || amountError(table, next, name, settings())) return ''
    const before = `${entry()}`
    accept(sameAmount(table, next, model.read()) ? model.read() : next)
    return `${entry()}` === before
      ? ''
      : format(table, next, { ...settings(), unit: name, unitDisplay: 'long' })
  }

  function selectUnit(name: string): void {
    const { unitChange, readonly, disabled } = settings()
    const before = { entry: entry(), unit: unit.shown(), draft: draft.value }
    unit.pick(name)
    if (before.draft?.phase === 'composing') draft.value = { ...before.draft, unit: unit.shown() }
    if (readonly || disabled || unit.shown() === before.unit || !before.entry.join('')) return
    if (unitChange !== 'keep-number' && !(before.draft && isCorrectedByUnit(before.draft))) return
    enter(read(before.entry))
    commit()
  }

  /** A bare number that was refused, and fits the unit just picked, was in that unit all along. */
  function isCorrectedByUnit(current: Draft): boolean {
    if (current.refusal) return current.refusal.code === 'missing-unit'
    const isBare = !current.writtenBy && !current.typedUnits?.length
    return isBare && !isAcceptable(current) && isAcceptable(read(current.entry))
  }

  // Following the application

  function showRefusedText(): void {
    const text = model.refusedText()
    dropDraft()
    if (text !== undefined)
      draft.value = { ...read(control.split(text, placeIn())), phase: 'refused', writtenBy: 'model' }
  }

  function outlasts({ phase, writtenBy }: Draft, arrival: Arrival): boolean {
    if (phase === 'composing' || phase === 'dragging') return true
    if (phase === 'typing') return arrival !== 'news' || !!settings().holdWhileEditing
    // A view's writes are never struck off unless a store echoes them, so an old one is more likely the application's own.
    return writtenBy !== 'model' && (arrival === 'echo' || (arrival === 'late echo' && !settings().view))
  }

  function hear(arrival: Arrival): void {
    const current = draft.value
    const quantity = model.read()
    const before = { quantity: lastSeen, heldText }
    see()
    const isSameAmount = !before.heldText && !heldText && sameAmount(table, quantity, before.quantity)
    if (arrival === 'news') {
      unit.hearNews()
      // The text at the start no longer stands for the model, so going back to it must not bring in another amount.
      trail = undefined
    }
    if (arrival === 'news' || !current) lastCommit = quantity
    if (!current || !(isSameAmount || outlasts(current, arrival))) showRefusedText()
    // A server drew the page in the unit of the model that has only now come.
    else if (current.phase === 'composing') draft.value = { ...current, unit: unit.shown() }
  }

  function followDisplay(current: Draft): void {
    const name = unit.shown()
    const isInOtherLocale =
      current.phase === 'refused' && !current.refusal && current.locale !== settings().locale
    if (current.phase === 'composing' || (current.unit === name && !isInOtherLocale)) return
    if (current.refusal)
      draft.value = {
        ...current,
        unit: name,
        entry: control.carry(current.entry, placeIn(current.unit), placeIn()),
      }
    else if (current.phase === 'typing' && isAcceptable(current)) accept(current.quantity)
    else
      draft.value = { ...draftOf(current.quantity, current.phase), writtenBy: current.writtenBy ?? 'field' }
    trail = undefined
  }

  function reconcile(): void {
    const arrival = model.takeArrival()
    if (arrival) hear(arrival)
    if (draft.value) followDisplay(draft.value)
  }

  see()
  showRefusedText()

  return {
    table,
    model,
    unit,
    draft: () => draft.value,
    entry,
    amount,
    validity,
    error,
    edit,
    commit,
    step,
    selectUnit,
    reconcile,
    setText: (text) => edit(control.split(text, placeIn())),
    drag: (quantity) => enter(draftOf(quantity, 'dragging')),

    setAmount(quantity) {
      draft.value = draftOf(quantity, 'typing')
      commit()
    },

    compose(typed) {
      begin()
      draft.value = {
        phase: 'composing',
        entry: typed,
        unit: unit.shown(),
        locale: settings().locale,
        quantity: model.read(),
      }
    },

    endComposing() {
      if (draft.value?.phase === 'composing') enter(read(draft.value.entry, draft.value.unit))
    },

    cancel() {
      const hadDraft = !!draft.value
      if (hadDraft) settle(lastCommit)
      return hadDraft
    },

    reset() {
      const { defaultValue } = settings()
      const target = defaultValue === undefined ? initial : readModel(table, defaultValue, settings())
      unit.reset()
      isTouched.value = false
      settle(typeof target === 'string' ? null : target)
    },

    revert() {
      dropDraft()
      isTouched.value = false
      model.stopWaiting()
      reconcile()
      lastCommit = model.read()
      showRefusedText()
    },

    receive() {
      model.receive()
      unit.receive()
      reconcile()
    },

    stopWaiting() {
      model.stopWaiting()
      reconcile()
    },
  }
}
