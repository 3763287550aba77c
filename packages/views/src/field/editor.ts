import { computed, signal } from '@preact/signals-core'
import type { TextError } from '../text/errors.js'
import { format } from '../text/format.js'
import { sameData } from '../units/same-data.js'
import type { Table, Unit } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { largest, sameAmount } from './amounts.js'
import type { Amounts, Entry } from './control.js'
import {
  amountsIn,
  amountsToWrite,
  boxesOf,
  convert,
  drawnOrder,
  entryAt,
  isAcceptable,
  isCrossed,
  isItemAcceptable,
  isUnderWay,
  itemFor,
  placeOf,
  readItem,
  spread,
  type Box,
  type Context,
  type Draft,
  type Item,
} from './draft.js'
import { createFieldUnit, type FieldUnit } from './field-unit.js'
import type { Host } from './host.js'
import { textToKeep } from './keep-refused.js'
import { amountError } from './limits.js'
import { createModel, type Model } from './model.js'
import { withDigitsKept } from './pick-unit.js'
import { stepped } from './step.js'
import { createEditTrail, type Gesture } from './take-back.js'
import { isRoundingOf, type Arrival } from './write-history.js'

/*
 * The editing state of a control, whether it has one amount or several. It shows its draft if it has one, and otherwise its
 * model. Only the events of a person write to the model, and always the whole value.
 *
 *   a person    leads to                 and the model
 *   compose     composing                stays: an input method has the text, or the page is still starting
 *   edit        typing                   takes acceptable text, stays for unreadable text, and otherwise takes the base
 *               no draft, if undone      takes the base, which is the last commit
 *   drag        dragging                 takes the amount
 *   commit      no draft, if acceptable  takes it
 *               refused, otherwise       takes the base, or the text (`keepRefused`). The error shows
 *   step        a commit                 takes the next amount after the one shown
 *   cancel      no draft                 takes the base
 *   reset       no draft                 takes the default
 *
 *   an application
 *   an echo     no change
 *   a value     no draft                 unless composing, dragging or `holdWhileEditing` holds it: then it is the new base
 *   a unit      no change                until the commit. A refused draft is converted
 *   a limit     no change                what was refused waits for the person, even if it would now pass
 *   a record    no draft                 is not written to
 *   removal     a commit, if acceptable
 *
 * With `updateOn: 'commit'`, an edit or a drag leaves the model alone.
 */

/**
 * What ends an edit. Only `'enter'` looks again at what was refused. `'invalid'` is a form's refusal of the field, so
 * even an untouched one shows its error.
 */
type CommitCause = 'enter' | 'leave' | 'invalid' | 'removal'

/** It knows nothing of the DOM. Text, a step and a drag go to the active box. */
export interface Editor {
  readonly table: Table
  readonly model: Model
  readonly unit: FieldUnit
  draft(): Draft | undefined
  shownUnit(): string
  /** `error` is the validity, once it is time to show it. */
  boxes(): readonly (Box & { readonly error: TextError | null })[]
  activate(box: number): void
  compose(entry: Entry): void
  /** Reads what is being composed, in the unit that it was typed in. */
  endComposing(): void
  edit(entry: Entry, gesture?: Gesture): void
  /** An edit with text that came whole. Blank text clears every box. */
  setText(text: string): void
  /** Shares out a list or a whole amount among the boxes, and commits nothing. */
  spread(): void
  drag(quantity: Quantity): void
  /** An edit and a commit, in the order in which the boxes are drawn. */
  setAmounts(amounts: Amounts): void
  commit(cause?: CommitCause): void
  /** `part` steps by one of a mixed unit's larger parts. Returns the new amount in words, or `''` if it did not move. */
  step(count: number, part?: Unit): string
  /** Returns whether there was anything to cancel. */
  cancel(): boolean
  selectUnit(unit: string): void
  /** A form's reset. `keepsValue` leaves the value to the application. */
  reset(keepsValue?: boolean): void
  /** Drops the draft and the history of writes. */
  revert(record?: 'new'): void
  /** Keeps errors from showing, or lets them show again. */
  deferErrors(isDeferred: boolean): void
  /** Takes new props. */
  receive(): void
  /** The application has not answered in time, so its own value is shown again. */
  stopWaiting(): void
  /** Brings the draft in line with the model and the display unit. */
  reconcile(): void
}

/** `onCommitted` is called for each commit that changes the value. */
export function createEditor(context: Context, host: Host, onCommitted: () => void): Editor {
  const { table, control, layout, settings } = context
  const draft = signal<Draft>()
  /** Whether a blank field may say that it is required. */
  const isTouched = signal(false)
  const areErrorsDeferred = signal(false)
  const model = createModel(table, layout, settings, host)
  const unit = createFieldUnit(table, settings, () => largest(table, draft.value?.base ?? model.amounts()))
  let activeBox = 0
  let { recordKey } = settings()

  /** The model, as a draft with nothing entered. */
  function emptyDraft(name = unit.shown()): Draft {
    const base = model.amounts()
    const { locale, modelUnit = base.find(Boolean)?.unit } = settings()
    const direction =
      layout.order &&
      (modelUnit ? table.unit(modelUnit) : layout.order.direction(placeOf(context, { unit: name })))
    const items = base.map(() => undefined)
    return { phase: 'typing', base, items, unit: name, startUnit: name, locale, direction }
  }

  const current = (): Draft => draft.value ?? emptyDraft()
  const activeIndex = (of: Draft): number => drawnOrder(context, of)[activeBox] ?? 0

  const boxes = computed(() =>
    boxesOf(context, current()).map((box) => {
      const isDue = draft.value ? draft.value.phase === 'refused' : isTouched.value || box.amount
      return { ...box, error: isDue && !areErrorsDeferred.value ? box.validity : null }
    }),
  )

  // A person

  /** The draft that an edit continues. */
  function begin(phase: Draft['phase'] = 'typing'): Draft {
    const { reader, locale } = settings()
    const fixedReader = isUnderWay(draft.value) ? draft.value!.reader : (reader?.asItStands?.() ?? reader)
    return { ...current(), phase, locale, reader: fixedReader }
  }

  function withItem(before: Draft, item: Item | undefined): Draft {
    const index = activeIndex(before)
    return { ...before, items: before.items.with(index, item), lastEdited: index }
  }

  function enter(next: Draft): void {
    draft.value = next
    const meant = spread(context, next)
    if (settings().updateOn === 'commit' || meant.items.some((item) => item?.refusal)) return
    if (isAcceptable(context, meant)) model.write(amountsToWrite(context, meant))
    else
      model.write(
        model.contents().map((held, index) => (typeof held === 'string' ? held : next.base[index]!)),
      )
  }

  function endEdit(amounts: Amounts): ReturnType<Model['write']> {
    draft.value = undefined
    const taken = model.write(amounts)
    model.endEdit()
    return taken
  }

  function trailFor(before: Draft): Item['trail'] {
    const index = activeIndex(before)
    return before.items[index] ? before.items[index].trail : createEditTrail(entryAt(context, before, index))
  }

  function edit(entry: Entry, gesture?: Gesture): void {
    const before = begin()
    const trail = trailFor(before)
    // Blank text stays a draft, so that a required field that is left blank says so.
    const isUndone = trail?.isBackAtStart(entry, gesture) && before.base[activeIndex(before)]
    const next = withItem(before, isUndone ? undefined : { ...readItem(context, before, entry), trail })
    if (next.items.some(Boolean)) enter(layout.relabel?.(next, placeOf(context, next)) ?? next)
    else endEdit(next.base)
  }

  function readAgain(before: Draft, isStale: (item: Item) => unknown): Draft {
    const items = before.items.map((item) =>
      item && isStale(item)
        ? { ...readItem(context, before, item.entry), writtenBy: item.writtenBy, trail: item.trail }
        : item,
    )
    return { ...before, items }
  }

  function accept(next: Draft): void {
    const taken = endEdit(amountsToWrite(context, next))
    if (!sameData(model.stored(taken), model.stored(next.base))) onCommitted()
  }

  function refuse(next: Draft): void {
    draft.value = { ...next, phase: 'refused', startUnit: next.unit, hasTypedUnit: false }
    const amounts = amountsToWrite(context, next)
    const kept = (item: Item | undefined, index: number): Quantity | string | null =>
      item && !isItemAcceptable(context, next, item)
        ? textToKeep(control, item, placeOf(context, next))
        : amounts[index]!
    model.write(settings().keepRefused ? next.items.map(kept) : next.base)
  }

  function commit(cause: CommitCause = 'enter'): void {
    const before = draft.value
    if (before || cause === 'invalid') isTouched.value = true
    if (!before || (before.phase === 'refused' && cause !== 'enter')) return
    if (cause === 'removal' && settings().commitOnRemove === false) return
    const next = spread(
      context,
      readAgain(before, (item) => item.isUnread || (item.refusal && cause === 'enter')),
    )
    const isAccepted = isAcceptable(context, next)
    if (!isAccepted && (before.phase === 'refused' || cause === 'removal')) return
    if (next.hasTypedUnit || next.unit !== next.startUnit) unit.adopt(table.parts(next.unit))
    if (!isAccepted) return refuse(next)
    // A unit that one box names must not convert the digits in another.
    const named = next.items.flatMap((item, index) =>
      amountsIn(next)[index] ? [item?.typedUnits ?? []] : [],
    )
    if (named.every((units) => units[0] === named[0]![0])) unit.adopt(named[0])
    accept(next)
  }

  /** An end of a range stops at the other. */
  function withAmount(before: Draft, quantity: Quantity): Draft {
    const next = withItem(before, itemFor(context, before, quantity))
    if (!isCrossed(context, next)) return next
    return withItem(before, itemFor(context, before, amountsIn(before)[1 - activeIndex(before)]!))
  }

  function step(count: number, part?: Unit): string {
    const before = spread(context, begin())
    const index = activeIndex(before)
    if (before.items[index]?.refusal) return ''
    const [from, ends] = [amountsIn(before)[index]!, layout.order ? amountsIn(before) : []]
    const target = stepped(table, from ?? ends[1 - index] ?? null, before.unit, count, settings(), part)
    if (!target || amountError(table, target, before.unit, settings())) return ''
    // Where the ends are crossed already, stopping at the other end would be a step the wrong way.
    if (isCrossed(context, before) && count * (activeBox === 0 ? 1 : -1) > 0) return ''
    const next = withAmount(
      before,
      sameAmount(table, target, before.base[index]!) ? before.base[index]! : target,
    )
    const { entry, quantity } = next.items[index]!
    draft.value = next
    commit('leave')
    if (`${entry}` === `${entryAt(context, before, index)}`) return ''
    return format(table, quantity, { ...settings(), unit: before.unit, unitDisplay: 'long' })
  }

  function selectUnit(choice: string): void {
    const before = spread(context, current())
    unit.pick(choice)
    const name = unit.shown()
    // Text from before hydration is in the unit that was picked with it.
    if (before.phase === 'composing') draft.value = { ...before, unit: name, startUnit: name }
    if (name === before.unit) return
    const kept = withDigitsKept(context, before, name)
    if (kept) {
      draft.value = kept
      commit()
    } else if (draft.value?.phase === 'typing' && isAcceptable(context, before)) accept(before)
    else if (draft.value && before.phase !== 'composing') draft.value = convert(context, before, name)
  }

  // An application

  /** Text in the model is shown as a refused draft. */
  function showModel(): void {
    draft.value = undefined
    if (!model.contents().some((held) => typeof held === 'string')) return
    const empty = emptyDraft()
    const itemOf = (text: string): Item => ({
      ...readItem(context, empty, control.split(text, placeOf(context, empty))),
      writtenBy: 'model',
    })
    const items = model.contents().map((held) => (typeof held === 'string' ? itemOf(held) : undefined))
    draft.value = { ...empty, phase: 'refused', items }
  }

  function onEcho({ phase, items }: Draft, arrival: Arrival): void {
    // A view's writes stay in the history unless a store echoes them, so an old one is more likely the application's own.
    const isStale =
      items.every((item) => !item || item.writtenBy === 'model') ||
      (arrival === 'late echo' && settings().view)
    if (phase === 'refused' && isStale) showModel()
  }

  function onExternal(before: Draft): void {
    const { phase } = before
    const amounts = model.amounts()
    const isHeld = phase === 'typing' ? settings().holdWhileEditing : phase !== 'refused'
    // An application may answer an edit of one box by changing the others, to keep their proportions.
    const isTaken = (item: Item, index: number): boolean =>
      phase === 'typing' &&
      settings().updateOn !== 'commit' &&
      !item.refusal &&
      isRoundingOf(table, item.quantity, amounts[index] ?? null)
    // The text at the start no longer stands for the base, so going back to it must not bring in another amount.
    const items = before.items.map((item, index) =>
      item && (isHeld || isTaken(item, index)) ? { ...item, trail: undefined } : undefined,
    )
    if (!items.some(Boolean) || amounts.length !== items.length) return showModel()
    const { base, direction } = emptyDraft(before.unit)
    draft.value = { ...before, items, base, direction }
    // A server drew the page in the unit of the model that has only now come.
    if (phase === 'composing') draft.value = { ...draft.value, unit: unit.shown(), startUnit: unit.shown() }
  }

  function reconcile(): void {
    const arrival = model.takeArrival()
    if (arrival === 'external') unit.followModel(largest(table, model.amounts()))
    if (arrival && !draft.value) showModel()
    else if (arrival === 'external') onExternal(draft.value!)
    else if (arrival) onEcho(draft.value!, arrival)

    const refused = draft.value?.phase === 'refused' ? draft.value : undefined
    if (refused && (refused.unit !== unit.shown() || refused.locale !== settings().locale))
      draft.value = convert(context, refused, unit.shown())
  }

  function revert(record?: 'new'): void {
    draft.value = undefined
    isTouched.value = false
    model.forget(record)
    reconcile()
    if (record) unit.followModel(largest(table, model.amounts()), record)
    showModel()
  }

  showModel()

  return {
    table,
    model,
    unit,
    edit,
    commit,
    step,
    selectUnit,
    reconcile,
    revert,
    draft: () => draft.value,
    shownUnit: () => draft.value?.unit ?? unit.shown(),
    boxes: () => boxes.value,
    activate: (box) => (activeBox = box),
    deferErrors: (isDeferred) => (areErrorsDeferred.value = isDeferred),
    drag: (quantity) => enter(withAmount(begin('dragging'), quantity)),

    setText(text) {
      const before = begin()
      const entry = control.split(text, placeOf(context, before))
      if (text || before.items.length === 1) edit(entry)
      else enter({ ...before, items: before.items.map(() => readItem(context, before, entry)) })
    },

    spread() {
      if (draft.value?.phase !== 'typing') return
      const next = spread(context, draft.value)
      draft.value = {
        ...next,
        startUnit: next.unit,
        hasTypedUnit: next.hasTypedUnit || next.unit !== next.startUnit,
      }
    },

    setAmounts(amounts) {
      const before = begin()
      const items = drawnOrder(context, before).map((box) => itemFor(context, before, amounts[box] ?? null))
      draft.value = { ...before, items }
      commit()
    },

    compose(entry) {
      const before = begin('composing')
      const quantity = amountsIn(before)[activeIndex(before)]!
      draft.value = withItem(before, { entry, quantity, isUnread: true, trail: trailFor(before) })
    },

    endComposing() {
      if (draft.value?.phase === 'composing') enter(readAgain(begin(), (item) => item.isUnread))
    },

    cancel() {
      const before = draft.value
      if (before) endEdit(before.base)
      return !!before
    },

    reset(keepsValue) {
      revert()
      unit.reset()
      if (!keepsValue) endEdit(model.defaults())
    },

    receive() {
      model.receive()
      unit.receive()
      if (Object.is(recordKey, settings().recordKey)) return reconcile()
      recordKey = settings().recordKey
      revert('new')
    },

    stopWaiting() {
      model.stopWaiting()
      // Refused text is the person's, and stays.
      if (draft.value) model.takeArrival()
    },
  }
}
