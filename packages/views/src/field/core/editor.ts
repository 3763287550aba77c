import { signal } from '@preact/signals-core'
import type { TextError } from '../../text/errors.js'
import { sameData } from '../../units/same-data.js'
import type { UnitTable, Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { largest, sameAmount } from './amounts.js'
import type { Amounts, InputTexts } from './input-format.js'
import { Draft, type EditorConfig, type DraftItem } from './draft.js'
import { DisplayUnitState } from './display-unit.js'
import type { Host } from './host.js'
import { textToKeep } from './keep-refused.js'
import { amountError } from './limits.js'
import { Model } from './model.js'
import { withDigitsKept } from './keep-digits.js'
import { stepped } from './step.js'
import type { Gesture } from './undo-tracker.js'
import { validityOf } from './validity.js'
import { isRoundingOf, type ChangeSource, type ModelEntries } from './pending-writes.js'

/*
 * The editing state of a control, whether it has one amount or several. The control shows its draft if it has one, and
 * otherwise its model. Only the user's events write to the model, and they always write the whole value.
 * A draft's base is what Escape restores: the last commit, or a later value from the application.
 *
 *   user event  draft afterwards     model
 *   compose     composing            unchanged: an input method has the text, or the page is still hydrating
 *   edit        typing               gets a valid amount, or the base if out of range. Unchanged if the text cannot be parsed
 *               none, if undone      gets the base
 *   drag        dragging             gets the amount
 *   commit      none, if valid       gets the amount
 *               refused, otherwise   gets the base, or with `keepRefused` the text. The error is shown
 *   step        as for a commit      gets the next amount after the one shown
 *   cancel      none                 gets the base
 *   reset       none                 gets the default
 *
 *   the application
 *   echoes a write        The draft stays.
 *   sets a value          The draft is dropped. While composing, dragging or with `holdWhileEditing`, only its base changes.
 *   sets a unit, locale   An active draft keeps its own until the commit. A refused draft is converted.
 *   sets a limit          Refused text stays refused until the user commits again, even if it would now pass.
 *   sets `recordKey`      The draft is dropped, and nothing is written.
 *   removes the field     A valid draft is committed.
 *
 * With `updateOn: 'commit'`, an edit or a drag does not write to the model.
 */

/**
 * What caused a commit. Only `'enter'` parses refused text again. `'invalid'` is the browser's `invalid` event, after
 * which even an untouched field shows its error.
 */
type CommitCause = 'enter' | 'leave' | 'invalid' | 'removal'

/** The state of one amount. */
export interface Box {
  readonly inputTexts: InputTexts
  readonly amount: Quantity | null
  /** `validity` is why a form could not be submitted now. `error` is the same, but only once it should be shown. */
  readonly validity: TextError | null
  readonly error: TextError | null
}

/** The state machine behind every control. It does not use the DOM. */
export class Editor {
  readonly table: UnitTable
  readonly model: Model
  readonly unit: DisplayUnitState
  /** The box that an edit, a step or a drag applies to. */
  activeBox = 0
  /** The amounts of a commit that changed the value. The controller passes them to `onCommit` and clears this. */
  committed?: Amounts
  readonly areErrorsDeferred = signal(false)
  /**
   * Whether an error that appears now stays out of the input's description until blur. A screen reader speaks a change to
   * the focused input's description, so with the live region the message would be spoken twice.
   */
  readonly isDescriptionFrozen = signal(false)
  /** Increases when the field leaves a record that was edited, so that the input's undo history is cleared. */
  readonly recordCount = signal(0)
  readonly #draft = signal<Draft>()
  /** Whether a blank field may show its `required` error. */
  readonly #isTouched = signal(false)
  #recordKey: unknown
  /** Set when `recordKey` changes during a drag. The rest of that drag is ignored. */
  #isDragAbandoned = false

  constructor(
    private readonly config: EditorConfig,
    host: Host,
  ) {
    const { table, settings } = config
    this.table = table
    this.model = new Model(config, host)
    this.unit = new DisplayUnitState(table, settings, () =>
      largest(table, this.draft?.base ?? this.model.amounts()),
    )
    this.#recordKey = settings().recordKey
    this.#loadRefusedText()
  }

  get draft(): Draft | undefined {
    return this.#draft.value
  }

  get shownUnit(): string {
    return this.draft?.unit ?? this.unit.shown()
  }

  /**
   * The amounts in the order of the boxes. While a list is typed in one box, the other boxes already have their
   * amounts and errors.
   */
  get boxes(): Box[] {
    const typed = this.draft ?? this.#emptyDraft()
    const distributed = typed.distribute()
    const validities = validityOf(distributed)
    return distributed.boxOrder.map((index, box) => {
      const [amount, validity] = [distributed.amounts[index]!, validities[box]!]
      const isErrorVisible = this.draft ? !this.draft.isActive : this.#isTouched.value || amount
      const error = isErrorVisible && !this.areErrorsDeferred.value ? validity : null
      return { inputTexts: typed.textsAt(index), amount, validity, error }
    })
  }

  /** Why a form could not be submitted now, with any limit in words. */
  get validityInWords(): TextError | undefined {
    const settings = { ...this.config.settings(), unitDisplay: 'long' }
    const draft = (this.draft ?? this.#emptyDraft()).distribute()
    return (
      validityOf(draft.with({ config: { ...this.config, settings: () => settings } })).find(Boolean) ??
      undefined
    )
  }

  // Events from the user

  compose(inputTexts: InputTexts): void {
    const [draft, index] = this.#continueDraft('composing')
    const quantity = draft.amounts[index]!
    this.#draft.value = draft.withItem(index, {
      inputTexts,
      quantity,
      isUnparsed: true,
      undoTracker: draft.undoTrackerAt(index),
    })
  }

  /** Parses the text that was being composed, in the unit that it was typed in. */
  endComposing(): void {
    if (this.draft?.phase === 'composing')
      this.#setDraft(this.#continueDraft()[0].readAgain((item) => item.isUnparsed))
  }

  edit(inputTexts: InputTexts, gesture?: Gesture): void {
    const [draft, index] = this.#continueDraft()
    const undoTracker = draft.undoTrackerAt(index)
    // Blank text stays a draft even when it is undone, so that leaving a required field blank shows its error.
    const isUndone = undoTracker?.(inputTexts, gesture) && draft.base[index]
    const next = draft.withItem(index, isUndone ? undefined : { ...draft.read(inputTexts), undoTracker })
    if (next.items.some(Boolean)) this.#setDraft(this.config.layout.applyTypedUnit?.(next) ?? next)
    else this.#endEdit(next.base)
  }

  /** Replaces the control's whole text. Blank text clears every box. */
  setText(text: string): void {
    const [draft] = this.#continueDraft()
    const inputTexts = this.config.inputFormat.split(text, draft.context)
    if (text || draft.items.length === 1) this.edit(inputTexts)
    else this.#setDraft(draft.with({ items: draft.items.map(() => draft.read(inputTexts)) }))
    if (draft.items.length > 1) this.distribute()
  }

  /** Moves a list, or an amount with units, from one box into all the boxes. It does not commit. */
  distribute(): void {
    if (this.draft?.phase !== 'typing') return
    const next = this.draft.distribute()
    const hasTypedUnit = next.hasTypedUnit || next.unit !== next.startUnit
    this.#draft.value = next.with({ startUnit: next.unit, hasTypedUnit })
  }

  drag(quantity: Quantity | null): void {
    const [draft, index] = this.#continueDraft('dragging')
    if (!this.#isDragAbandoned) this.#setDraft(draft.withAmount(index, quantity))
  }

  /** Sets and commits an amount for each box. */
  setAmounts(amounts: Amounts): void {
    const [draft] = this.#continueDraft()
    this.#draft.value = draft.with({
      items: draft.boxOrder.map((box) => draft.itemFor(amounts[box] ?? null)),
    })
    this.commit()
  }

  commit(cause: CommitCause = 'enter'): void {
    const { draft } = this
    this.#isDragAbandoned = false
    if (draft || cause === 'invalid') this.#isTouched.value = true
    if (!draft || (!draft.isActive && cause !== 'enter')) return
    if (cause === 'removal' && this.config.settings().commitOnRemove === false) return
    const next = draft
      .readAgain((item) => item.isUnparsed || (item.refusal && cause === 'enter'))
      .distribute()
    if (!next.isAcceptable) {
      if (cause === 'removal') return
      // Text that was already refused stays as it is, unless it now parses. Its error must then name the limit.
      const isNowParsed = (item?: DraftItem): boolean =>
        !!item?.refusal && !draft.read(item.inputTexts).refusal
      if (!draft.isActive && !draft.items.some(isNowParsed)) return
    }
    if (next.hasTypedUnit || next.unit !== next.startUnit) this.unit.selectTyped(this.table.parts(next.unit))
    if (!next.isAcceptable) return this.#refuse(next)
    // A typed unit is selected only if every filled box has it. Otherwise it would convert the bare numbers in the
    // other boxes.
    const named = next.items.flatMap((item, index) => (next.amounts[index] ? [item?.typedUnits ?? []] : []))
    if (named.every((units) => units[0] === named[0]![0])) this.unit.selectTyped(named[0], next.unit)
    this.#accept(next)
  }

  /** Commits, and lets an automatic unit follow the amount again. */
  leave(cause: CommitCause = 'leave'): void {
    this.commit(cause)
    this.unit.freeze(false)
  }

  /**
   * Steps the active box, and commits. With `part`, it steps by a larger part of a mixed unit. Returns whether the
   * amount changed.
   */
  step(count: number, part?: Unit): boolean {
    const [typed, index] = this.#continueDraft()
    const draft = typed.distribute()
    const { table, unit, settings } = draft.context
    // A blank end of a range steps from the other end.
    const from = draft.amounts[index] ?? (this.config.layout.order ? draft.amounts[1 - index]! : null)
    const isRounded = (amount: Quantity): boolean => !this.draft && this.model.hasRounded(index, amount)
    const target = stepped(table, from, unit, count, settings, part, isRounded)
    if (draft.items[index]?.refusal || !target || amountError(table, target, unit, settings)) return false
    // If the ends are already crossed, stopping at the other end would move the amount against the key.
    if (draft.isCrossed && count * (this.activeBox === 0 ? 1 : -1) > 0) return false
    const base = draft.base[index]!
    const next = (this.#draft.value = draft.withAmount(
      index,
      sameAmount(table, target, base) ? base : target,
    ))
    this.commit('leave')
    return `${next.textsAt(index)}` !== `${draft.textsAt(index)}`
  }

  /** Restores the base, as Escape does. Returns whether there was an edit to cancel. */
  cancel(): boolean {
    this.#isDragAbandoned = false
    return !!this.draft && !!this.#endEdit(this.draft.base)
  }

  selectUnit(choice: string): void {
    const before = (this.draft ?? this.#emptyDraft()).distribute()
    this.unit.pick(choice)
    const unit = this.unit.shown()
    if (unit === before.unit) return
    const kept = withDigitsKept(before, unit)
    if (kept) {
      this.#draft.value = kept
      return this.commit()
    }
    // Before hydration, the user typed the text and selected this unit together, so the text is not converted.
    if (before.phase === 'composing') this.#draft.value = before.inUnit(unit)
    else if (this.draft?.phase === 'typing' && before.isAcceptable) this.#accept(before)
    else if (this.draft) this.#draft.value = before.convert(unit)
  }

  /**
   * Handles a form's reset. With `keepsValue`, the application has set the value itself, so the default is not
   * written.
   */
  reset(keepsValue?: boolean): void {
    this.#isTouched.value = false
    this.unit.reset()
    if (keepsValue) this.revert()
    else this.#endEdit(this.model.defaults())
  }

  /** Returns the current draft or a new one, and the index of the active box's amount. */
  #continueDraft(phase: Draft['phase'] = 'typing'): [Draft, number] {
    const { reader, locale } = this.config.settings()
    const atStart = this.draft?.isActive ? {} : { locale, reader: reader?.snapshot?.() ?? reader }
    const draft = (this.draft ?? this.#emptyDraft()).with({ ...atStart, phase })
    return [draft, draft.boxOrder[this.activeBox] ?? 0]
  }

  #setDraft(draft: Draft): void {
    const { model } = this
    const distributed = (this.#draft.value = draft).distribute()
    if (this.config.settings().updateOn === 'commit' || distributed.items.some((item) => item?.refusal))
      return
    if (distributed.isAcceptable) model.write(distributed.amountsToWrite)
    else
      model.write(model.entries().map((entry, at) => (typeof entry === 'string' ? entry : draft.base[at]!)))
  }

  #accept(draft: Draft): void {
    const { model } = this
    const [recordKey, accepted] = [this.#recordKey, this.#endEdit(draft.amountsToWrite)]
    if (sameData(model.stored(accepted), model.stored(draft.base))) return
    // During `onChange` the application may have corrected the value, or opened another record.
    this.committed = Object.is(recordKey, this.#recordKey) ? model.entered() : (accepted as Amounts)
  }

  #refuse(draft: Draft): void {
    const { inputFormat, settings } = this.config
    this.#draft.value = draft.inUnit(draft.unit).with({ phase: 'refused' })
    if (!settings().keepRefused) return void this.model.write(draft.base)
    this.model.write(
      draft.items.map((item, index) =>
        draft.refuses(item) ? textToKeep(inputFormat, item!, draft.context) : draft.amountsToWrite[index]!,
      ),
    )
  }

  #endEdit(amounts: Amounts): ModelEntries {
    this.#draft.value = undefined
    const accepted = this.model.write(amounts)
    this.model.writes.endEdit()
    return accepted
  }

  // Events from the application

  /** Applies changed props. */
  applyProps(): void {
    const { recordKey } = this.config.settings()
    this.model.applyProps()
    this.unit.applyProps()
    if (Object.is(recordKey, this.#recordKey)) return this.reconcile()
    this.#recordKey = recordKey
    this.revert('new')
  }

  /** Drops the draft and forgets the pending writes. `'new'` means that the field now shows another record. */
  revert(record?: 'new'): void {
    if (record && this.draft?.phase === 'dragging') this.#isDragAbandoned = true
    if (this.draft || this.model.isEdited) this.recordCount.value++
    this.#draft.value = undefined
    this.#isTouched.value = false
    this.model.clearWrites(record)
    this.reconcile()
    if (record) this.unit.followModel(largest(this.table, this.model.amounts()), record)
    this.#loadRefusedText()
  }

  /**
   * Reverts for a form control's reset. An autosave resets the control too, so the draft stays if the model holds
   * what is being typed.
   */
  revertUnlessSaved(): void {
    const { draft, model } = this
    const holds = (amounts: Amounts): boolean => sameData(model.stored(), model.stored(amounts))
    const isRestored = draft && (holds(draft.base) || !model.amounts().some(Boolean))
    const isSaved = isRestored
      ? holds(draft.amounts) && !draft.items.some((item) => item?.refusal)
      : model.holdsCurrentEdit()
    if (!draft?.isActive || !isSaved) this.revert()
  }

  /**
   * Called when `echoWait` ends. The application's value is shown again, but refused text stays for the user to
   * correct.
   */
  stopWaiting(): void {
    this.model.stopWaiting()
    if (this.draft) this.model.takeChangeSource()
  }

  /** Updates the draft after a change of the model, the display unit or the locale. */
  reconcile(): void {
    const source = this.model.takeChangeSource()
    if (source === 'external') this.unit.followModel(largest(this.table, this.model.amounts()))
    if (source) {
      this.#draft.value = this.draft && this.#draftAfterChange(source, this.draft)
      if (!this.draft) this.#loadRefusedText()
    }
    const { draft } = this
    if (draft?.phase !== 'refused') return
    const isOutdated = draft.unit !== this.unit.shown() || draft.locale !== this.config.settings().locale
    if (isOutdated) this.#draft.value = draft.convert(this.unit.shown())
  }

  /** The draft to keep after the model has changed, or `undefined` to drop it. */
  #draftAfterChange(source: ChangeSource, draft: Draft): Draft | undefined {
    const { holdWhileEditing, updateOn } = this.config.settings()
    const isTyped = draft.items.some((item) => item && item.writtenBy !== 'model')
    if (!draft.isActive) return source === 'echo' && isTyped ? draft : undefined
    if (source !== 'external') return draft
    const { base: newBase, direction } = this.#emptyDraft(draft.unit)
    if (newBase.length !== draft.base.length) return
    if (draft.phase !== 'typing' || holdWhileEditing) {
      // The base has changed, so undoing to the original text must no longer restore the base.
      const items = draft.items.map((item) => item && { ...item, undoTracker: undefined })
      // The server rendered the text in this model's unit, but the model has arrived only now.
      const unit = draft.phase === 'composing' ? this.unit.shown() : undefined
      return (unit ? draft.inUnit(unit) : draft).with({ items, base: newBase, direction })
    }
    // An application may accept the edited box and change the others, as to keep their proportions. The edited box
    // keeps its text.
    const isAccepted = (item: DraftItem | undefined, at: number): boolean =>
      !!item &&
      updateOn !== 'commit' &&
      !item.refusal &&
      isRoundingOf(this.table, item.quantity, newBase[at]!)
    const items = draft.items.map((item, at) =>
      isAccepted(item, at) ? { ...item!, quantity: newBase[at]! } : undefined,
    )
    if (items.some(Boolean))
      return draft.with({ items, base: newBase.map((each, at) => (items[at] ? draft.base[at]! : each)) })
  }

  #emptyDraft(unit = this.unit.shown()): Draft {
    return new Draft(this.config, this.model.amounts(), unit)
  }

  /** If the model holds text that cannot be parsed, shows it as a refused draft. */
  #loadRefusedText(): void {
    if (!this.model.entries().some((entry) => typeof entry === 'string')) return
    const draft = this.#emptyDraft()
    const itemOf = (text: string): DraftItem => ({
      ...draft.read(this.config.inputFormat.split(text, draft.context)),
      writtenBy: 'model',
    })
    const items = this.model.entries().map((entry) => (typeof entry === 'string' ? itemOf(entry) : undefined))
    this.#draft.value = draft.with({ phase: 'refused', items })
  }
}
