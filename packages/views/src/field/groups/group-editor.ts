import { signal } from '@preact/signals-core'
import type { TextError } from '../../text/errors.js'
import { amountIn } from '../../units/convert.js'
import { smallest, type Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { readModel, sameAmount } from '../amounts.js'
import { ONE_BOX, type Place } from '../control.js'
import { isUnderWay, type CommitCause } from '../editing.js'
import type { Editor, EditorSetUp } from '../editor.js'
import { createFieldUnit, type FieldUnit } from '../field-unit.js'
import { amountError } from '../limits.js'
import type { GroupModel } from './group-model.js'
import { createMembers, sizeOf, type Members } from './members.js'
import { readList } from './read-list.js'
import type { Amounts, Shape, Stored } from './types.js'

/**
 * Several editors as one. A commit, Escape or a pick of unit is for all of them, so a visit to the group is one edit.
 * Text, a step and a drag go to the box that it was last turned to.
 */
export interface GroupEditor extends Editor {
  /** In the order in which they are drawn. */
  boxes(): readonly Editor[]
  turnTo(index: number): void
  /** Shares out a list that has been entered in the box. */
  spread(): void
  setAmounts(amounts: Amounts): void
  /** For each box: why a form could not be submitted now, and the same once it is time to show it. */
  faults(when: 'validity' | 'error'): readonly (TextError | null)[]
  value(): Stored[] | null
}

const isBeingEdited = (editor: Editor): boolean => isUnderWay(editor.draft())

export function createGroupEditor(shape: Shape, setUp: EditorSetUp): GroupEditor {
  const { table, settings } = setUp
  const { order } = shape
  const currentModel = signal<GroupModel>()
  /** Whether a blank range may say that it is required. */
  const isTouched = signal(false)
  const lastEdited = signal<Editor>()
  let unit: FieldUnit
  let turn = 0
  let hasCommitted = false
  let isConfirmed = false

  const place = (name = unit.shown()): Place => ({ table, unit: name, settings: settings() })
  const direction = (): Unit => order?.direction(place()) ?? smallest(table.parts(unit.shown()))
  const model = (): GroupModel => members.value.model
  const editors = (): readonly Editor[] => members.value.editors
  const isEditing = (): boolean => editors().some(isBeingEdited)

  /** An automatic unit goes by it. */
  function largest(): Quantity | null {
    const amounts = currentModel.value!.entries.flatMap((entry) => entry.read() ?? [])
    const size = (amount: Quantity): number => Math.abs(amountIn(table, amount, table.units[0]) ?? 0)
    return amounts.sort((a, b) => size(b) - size(a))[0] ?? null
  }

  const newMembers = (): Members =>
    createMembers(shape, { ...setUp, onCommitted: () => (hasCommitted = true) }, direction, (made) => {
      currentModel.value = made
      return (unit ??= createFieldUnit(table, settings, largest))
    })
  const members = signal(newMembers())

  function boxes(): readonly Editor[] {
    const stored = model().direction()
    return stored && order?.isReversed(stored, direction()) ? editors().toReversed() : editors()
  }

  const active = (): Editor => boxes()[turn] ?? boxes()[0]!
  const edited = (): Editor => (lastEdited.value = active())

  function faults(when: 'validity' | 'error'): (TextError | null)[] {
    const own = boxes().map((box) => box[when]())
    if (!order || own.some(Boolean) || (when === 'error' && isEditing())) return own
    const ends = boxes().map((box) => box.amount())
    if (!ends.some(Boolean))
      return when === 'validity' || isTouched.value
        ? own.with(0, amountError(table, null, '', settings()))
        : own
    const blamed = lastEdited.value === boxes()[0] ? 0 : 1
    return own.with(blamed, order.error(ends, blamed, direction(), place()))
  }

  function setAmounts(amounts: Amounts): void {
    isConfirmed = isTouched.value = true
    boxes().forEach((box, index) => box.setAmount(amounts[index] ?? null))
  }

  /** Returns whether the box held a list. */
  function spreadFrom(box: Editor, cause?: CommitCause): boolean {
    const draft = box.draft()
    if (!draft || (draft.phase === 'refused' && cause !== 'enter')) return false
    const list = readList(draft.entry[0]!, shape, boxes().length, place(draft.unit))
    if (!list?.amounts) return false
    setAmounts(order?.arrange(table, list.amounts, direction()) ?? list.amounts)
    unit.adopt(list.typedUnits)
    return true
  }

  function commit(cause: CommitCause = 'enter'): void {
    if (cause === 'removal' && settings().commitOnRemove === false) return
    if (cause === 'invalid' || isEditing()) isTouched.value = true
    boxes().some((box) => spreadFrom(box, cause))
    for (const box of boxes()) box.commit(cause)
    isConfirmed = cause !== 'removal'
  }

  function cancel(): boolean {
    const hadDraft = editors().filter((editor) => editor.cancel()).length > 0
    model().send()
    if (!model().holdsBack()) return hadDraft
    const amounts = model().settled()
    editors().forEach((editor, index) => {
      editor.model.write(amounts[index]!, () => {})
      editor.revert()
    })
    return true
  }

  /** Bare numbers that were all refused, and that fit the unit just picked, were in that unit all along. */
  function isCorrectedByUnit(box: Editor): boolean {
    const draft = box.draft()
    if (draft?.phase !== 'refused' || draft.writtenBy || draft.typedUnits?.length) return false
    const { quantity } = ONE_BOX.read(draft.entry, place())
    return !!quantity && !amountError(table, quantity, unit.shown(), settings())
  }

  function selectUnit(name: string): void {
    const { unitChange, readonly, disabled } = settings()
    const before = { unit: unit.shown(), entries: boxes().map((box) => box.entry()) }
    const filled = boxes().filter((box) => box.entry().join(''))
    // Text from before hydration is in the unit that was picked with it.
    const early = boxes().filter((box) => box.draft()?.phase === 'composing')
    unit.pick(name)
    for (const box of early) box.compose(box.entry())
    if (readonly || disabled || unit.shown() === before.unit || filled.length === 0) return
    if (unitChange !== 'keep-number' && !filled.every(isCorrectedByUnit)) return
    boxes().forEach((box, index) => {
      // Not `edit`, to which the same text again could be an edit taken back.
      box.compose(before.entries[index]!)
      box.endComposing()
    })
    commit()
  }

  function reconcile(): void {
    const hadHeldBack = model().holdsBack()
    const hasNews = model().hear()
    for (const editor of editors()) {
      editor.reconcile()
      if (hasNews && hadHeldBack && !editor.draft()) editor.revert()
    }
    const mayCross = isConfirmed && !!settings().keepRefused
    isConfirmed = false
    model().send(mayCross ? 'refused' : undefined)
    if (isEditing() || model().holdsBack()) return
    if (model().settle() && hasCommitted && !faults('validity').some((fault) => mayCross && fault))
      setUp.onCommitted()
    hasCommitted = false
  }

  /** Another record has come. What was entered for the last one must not end up in it. */
  function dropUnansweredEdits(): void {
    if (settings().holdWhileEditing && isEditing()) return
    model().whole.stopWaiting()
    editors().forEach((editor, index) => {
      const draft = editor.draft()
      if (draft?.phase !== 'typing' && draft?.phase !== 'refused') return
      const given = readModel(table, model().given(index), settings())
      if (draft.refusal || typeof given === 'string' || !sameAmount(table, draft.quantity, given))
        editor.revert()
    })
  }

  function receive(): void {
    if (sizeOf(shape, settings()) !== editors().length) {
      members.value = newMembers()
      unit.hearNews()
    } else if (model().receive()) dropUnansweredEdits()
    unit.receive()
    reconcile()
  }

  return {
    table,
    unit: unit!,
    get model() {
      return { ...active().model, ...model().whole, read: largest }
    },
    boxes,
    faults,
    commit,
    cancel,
    selectUnit,
    setAmounts,
    reconcile,
    receive,
    turnTo: (index) => (turn = index),
    spread: () => void spreadFrom(active()),
    value: () => model().value(),
    draft: () => (editors().find(isBeingEdited) ?? editors().find((editor) => editor.draft()))?.draft(),
    entry: () => boxes().flatMap((box) => box.entry()),
    amount: largest,
    validity: () => faults('validity').find(Boolean) ?? null,
    error: () => faults('error').find(Boolean) ?? null,
    compose: (entry) => edited().compose(entry),
    endComposing: () => editors().forEach((editor) => editor.endComposing()),
    edit: (entry, gesture) => edited().edit(entry, gesture),
    setAmount: (quantity) => edited().setAmount(quantity),

    setText(text) {
      if (text) edited().setText(text)
      else for (const box of boxes()) box.setText('')
      spreadFrom(active())
    },

    drag(quantity) {
      const ends = boxes().map((box) => (box === active() ? quantity : box.amount()))
      edited().drag(order?.isCrossed(table, ends, direction()) ? ends[1 - turn]! : quantity)
    },

    step(count) {
      const amountInWords = edited().step(count)
      if (amountInWords) commit('leave')
      return amountInWords
    },

    reset() {
      isTouched.value = false
      for (const editor of editors()) editor.reset()
      model().send('default')
    },

    revert() {
      isTouched.value = false
      model().withdraw()
      model().whole.stopWaiting()
      reconcile()
      for (const editor of editors()) editor.revert()
    },

    stopWaiting() {
      model().whole.stopWaiting()
      reconcile()
    },
  }
}
