import { signal } from '@preact/signals-core'
import { reword, type TextError } from '../text/errors.js'
import { format } from '../text/format.js'
import { sameQuantity, type Table } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { readModel, sameAmount, toModelValue } from './amounts.js'
import type { Draft, EditingEvents } from './editing.js'
import { createFieldUnit, type FieldUnit } from './field-unit.js'
import { amountError, faithfulText } from './limits.js'
import { createModel, type Model } from './model.js'
import { readDraft, textToKeep } from './read-draft.js'
import { stepped } from './step.js'
import type { AnyFieldProps } from './types.js'

/** A field's editing state, as `editing.ts` lays it out. It knows nothing of the DOM. */
export interface Editor extends EditingEvents {
  readonly table: Table
  readonly model: Model
  readonly unit: FieldUnit
  draft(): Draft | undefined
  text(): string
  /** Why a form could not be submitted now. */
  validity(): TextError | null
  /** The same, once it is time to show it. */
  error(): TextError | null
  /** Brings the draft in line with the model, the display unit and the limits. */
  reconcile(): void
}

/** `onCommitted` is called for each commit that changes what the application holds. */
export const createEditor = (
  table: Table,
  settings: () => AnyFieldProps,
  onCommitted: () => void,
): Editor => {
  const model = createModel(table, settings)
  const unit = createFieldUnit(table, settings, model.read)
  const draft = signal<Draft>()
  /** Whether a blank field may say that it is required. */
  const isTouched = signal(false)
  const initial = model.read()
  let lastCommit = initial
  /** The model as of the field's last write. Any other amount came from outside. */
  let lastWritten = initial

  const show = (quantity: Quantity | null): string => faithfulText(table, quantity, unit.shown(), settings())
  const text = (): string => draft.value?.text ?? show(model.read())
  const amount = (): Quantity | null => (draft.value ? draft.value.quantity : model.read())
  const read = (typed: string): Draft => readDraft(table, typed, unit.shown(), settings())

  const validity = (): TextError | null => {
    const refusal = draft.value?.refusal
    // Read again, as the language may have changed since.
    if (refusal) return reword(read(text()).refusal ?? refusal, settings().messages)
    return amountError(table, amount(), unit.shown(), settings(), text().length)
  }

  const error = (): TextError | null => {
    const isDue = draft.value ? draft.value.phase === 'refused' : isTouched.value || model.read()
    return isDue ? validity() : null
  }

  /** Blank text is `null` even in a required field. */
  const isAcceptable = (): boolean => (validity()?.code ?? 'required') === 'required'

  const write = (quantity: Quantity | null, refusedText?: string): void =>
    model.write(quantity, () => (lastWritten = model.read()), refusedText)

  const settle = (quantity: Quantity | null): void => {
    draft.value = undefined
    write(quantity)
    lastCommit = lastWritten
  }

  const accept = (quantity: Quantity | null): void => {
    const storedForm = (): string => JSON.stringify(toModelValue(table, lastCommit, settings().modelUnit))
    const before = storedForm()
    settle(quantity)
    if (storedForm() !== before) onCommitted()
  }

  const edit = (typed: string): void => {
    const { quantity, refusal } = (draft.value = read(typed))
    if (settings().updateOn === 'commit' || refusal) return
    if (isAcceptable()) write(quantity)
    else write(lastCommit, model.refusedText())
  }

  const commit = (submitted?: boolean): void => {
    if (draft.value?.phase === 'composing') edit(text())
    const current = draft.value
    if (current || submitted) isTouched.value = true
    if (!current) return
    if (isAcceptable()) {
      unit.adopt(current.typedUnits)
      accept(current.quantity)
    } else if (current.phase === 'typing') {
      draft.value = { ...current, phase: 'refused' }
      write(lastCommit, settings().keepRefused ? textToKeep(table, current, settings()) : undefined)
    }
  }

  const step = (count: number): string => {
    if (draft.value?.refusal) return ''
    const next = stepped(table, amount(), unit.shown(), count, settings())
    if (amountError(table, next, unit.shown(), settings())) return ''
    const before = text()
    accept(sameAmount(table, next, model.read()) ? model.read() : next)
    return text() === before
      ? ''
      : format(table, next, { ...settings(), unit: unit.shown(), unitDisplay: 'long' })
  }

  const reconcile = (): void => {
    const quantity = model.read()
    if (!sameQuantity(quantity, lastWritten)) {
      const keepsDraft = sameAmount(table, quantity, lastWritten) || draft.value?.phase === 'composing'
      if (!keepsDraft) draft.value = undefined
      lastCommit = lastWritten = quantity
    }
    const current = draft.value
    if (!current || current.refusal || current.phase === 'composing') return
    // A limit has moved, and lets the text in.
    if (current.phase === 'refused' && isAcceptable()) accept(current.quantity)
    else if (current.unit !== unit.shown()) {
      if (isAcceptable()) accept(current.quantity)
      else draft.value = { ...current, unit: unit.shown(), text: show(current.quantity) }
    }
  }

  const showRefusedText = (): void => {
    const refusedText = model.refusedText()
    draft.value = refusedText === undefined ? undefined : { ...read(refusedText), phase: 'refused' }
  }

  const receive = (force?: boolean): void => {
    const textBefore = model.refusedText()
    unit.receive(model.receive(force))
    if (model.refusedText() !== textBefore) {
      lastCommit = lastWritten = model.read()
      showRefusedText()
    }
    reconcile()
  }

  showRefusedText()

  return {
    table,
    model,
    unit,
    draft: () => draft.value,
    text,
    validity,
    error,
    edit,
    commit,
    step,
    receive,
    reconcile,

    compose(typed) {
      draft.value = { phase: 'composing', text: typed, unit: unit.shown(), quantity: model.read() }
    },

    cancel() {
      const hadDraft = !!draft.value
      settle(lastCommit)
      return hadDraft
    },

    selectUnit(name) {
      const before = text()
      const keepsNumber = settings().unitChange === 'keep-number' && !settings().readonly
      const lackedUnit = draft.value?.refusal?.code === 'missing-unit'
      unit.pick(name)
      if (before && (keepsNumber || lackedUnit)) {
        edit(before)
        commit()
      }
    },

    reset() {
      const { defaultValue } = settings()
      const target = defaultValue === undefined ? initial : readModel(table, defaultValue, settings())
      unit.reset()
      isTouched.value = false
      settle(typeof target === 'string' ? null : target)
    },

    revert() {
      draft.value = undefined
      isTouched.value = false
      receive(true)
      showRefusedText()
    },
  }
}
