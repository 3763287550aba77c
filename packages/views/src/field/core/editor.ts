import { signal } from '@preact/signals-core'
import type { TextError } from '../../text/errors.js'
import { sameData } from '../../units/same-data.js'
import type { UnitTable, Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { largest, sameAmount } from './amounts.js'
import type { Amounts, InputTexts } from './input-format.js'
import { Draft, type Context, type Item } from './draft.js'
import { FieldUnit } from './display-unit.js'
import type { Host } from './host.js'
import { textToKeep } from './keep-refused.js'
import { amountError } from './limits.js'
import { Model } from './model.js'
import { withDigitsKept } from './keep-digits.js'
import { stepped } from './step.js'
import type { Gesture } from './undo-tracker.js'
import { validityOf } from './validity.js'
import { isRoundingOf, type Arrival, type Contents } from './pending-writes.js'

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
 *   a unit      no change                until the commit, as for a locale. A refused draft is converted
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

/** What there is to draw of one amount. */
export interface Box {
  readonly entry: InputTexts
  readonly amount: Quantity | null
  /** Why a form could not be submitted now, and the same once it is time to show it. */
  readonly validity: TextError | null
  readonly error: TextError | null
}

/** It knows nothing of the DOM. */
export class Editor {
  readonly table: UnitTable
  readonly model: Model
  readonly unit: FieldUnit
  /** Where text, a step and a drag go. */
  activeBox = 0
  /** A commit that changed the value, until the controller reports it. */
  committed?: Amounts
  readonly areErrorsDeferred = signal(false)
  /**
   * Whether an error that appears now stays out of the input's description until blur. A screen reader speaks a change to
   * the focused input's description, so with the live region the message would be spoken twice.
   */
  readonly isDescriptionFrozen = signal(false)
  /** Goes up when an edited record is left. */
  readonly recordCount = signal(0)
  readonly #draft = signal<Draft>()
  /** Whether a blank field may say that it is required. */
  readonly #isTouched = signal(false)
  #recordKey: unknown
  /** The rest of a drag that began on another record is ignored. */
  #isDragAbandoned = false

  constructor(
    private readonly context: Context,
    host: Host,
  ) {
    const { table, settings } = context
    this.table = table
    this.model = new Model(context, host)
    this.unit = new FieldUnit(table, settings, () => largest(table, this.draft?.base ?? this.model.amounts()))
    this.#recordKey = settings().recordKey
    this.#showModel()
  }

  get draft(): Draft | undefined {
    return this.#draft.value
  }

  get shownUnit(): string {
    return this.draft?.unit ?? this.unit.shown()
  }

  /** In the order in which they are drawn. A typed list stays in its box, but each amount and error is in its own. */
  get boxes(): Box[] {
    const typed = this.draft ?? this.#emptyDraft()
    const meant = typed.spread()
    const validities = validityOf(meant)
    return meant.drawnOrder.map((index, box) => {
      const [amount, validity] = [meant.amounts[index]!, validities[box]!]
      const isDue = this.draft ? !this.draft.isUnderWay : this.#isTouched.value || amount
      const error = isDue && !this.areErrorsDeferred.value ? validity : null
      return { entry: typed.entryAt(index), amount, validity, error }
    })
  }

  /** Why a form could not be submitted now, with any limit in words. */
  get validityInWords(): TextError | undefined {
    const settings = { ...this.context.settings(), unitDisplay: 'long' }
    const draft = (this.draft ?? this.#emptyDraft()).spread()
    return (
      validityOf(draft.with({ context: { ...this.context, settings: () => settings } })).find(Boolean) ??
      undefined
    )
  }

  // A person

  compose(entry: InputTexts): void {
    const [draft, index] = this.#begin('composing')
    const quantity = draft.amounts[index]!
    this.#draft.value = draft.withItem(index, {
      entry,
      quantity,
      isUnread: true,
      trail: draft.trailAt(index),
    })
  }

  /** Reads what is being composed, in the unit that it was typed in. */
  endComposing(): void {
    if (this.draft?.phase === 'composing') this.#enter(this.#begin()[0].readAgain((item) => item.isUnread))
  }

  edit(entry: InputTexts, gesture?: Gesture): void {
    const [draft, index] = this.#begin()
    const trail = draft.trailAt(index)
    // Blank text stays a draft, so that a required field that is left blank says so.
    const isUndone = trail?.(entry, gesture) && draft.base[index]
    const next = draft.withItem(index, isUndone ? undefined : { ...draft.read(entry), trail })
    if (next.items.some(Boolean)) this.#enter(this.context.layout.relabel?.(next) ?? next)
    else this.#endEdit(next.base)
  }

  /** An edit with text that came whole. Blank text clears every box. */
  setText(text: string): void {
    const [draft] = this.#begin()
    const entry = this.context.control.split(text, draft.place)
    if (text || draft.items.length === 1) this.edit(entry)
    else this.#enter(draft.with({ items: draft.items.map(() => draft.read(entry)) }))
    if (draft.items.length > 1) this.spread()
  }

  /** Shares out a list or a whole amount among the boxes, and commits nothing. */
  spread(): void {
    if (this.draft?.phase !== 'typing') return
    const next = this.draft.spread()
    const hasTypedUnit = next.hasTypedUnit || next.unit !== next.startUnit
    this.#draft.value = next.with({ startUnit: next.unit, hasTypedUnit })
  }

  drag(quantity: Quantity | null): void {
    const [draft, index] = this.#begin('dragging')
    if (!this.#isDragAbandoned) this.#enter(draft.withAmount(index, quantity))
  }

  /** An edit and a commit, in the order in which the boxes are drawn. */
  setAmounts(amounts: Amounts): void {
    const [draft] = this.#begin()
    this.#draft.value = draft.with({
      items: draft.drawnOrder.map((box) => draft.itemFor(amounts[box] ?? null)),
    })
    this.commit()
  }

  commit(cause: CommitCause = 'enter'): void {
    const { draft } = this
    this.#isDragAbandoned = false
    if (draft || cause === 'invalid') this.#isTouched.value = true
    if (!draft || (!draft.isUnderWay && cause !== 'enter')) return
    if (cause === 'removal' && this.context.settings().commitOnRemove === false) return
    const next = draft.readAgain((item) => item.isUnread || (item.refusal && cause === 'enter')).spread()
    if (!next.isAcceptable && (!draft.isUnderWay || cause === 'removal')) return
    if (next.hasTypedUnit || next.unit !== next.startUnit) this.unit.adopt(this.table.parts(next.unit))
    if (!next.isAcceptable) return this.#refuse(next)
    // A unit that one box names must not convert the digits in another.
    const named = next.items.flatMap((item, index) => (next.amounts[index] ? [item?.typedUnits ?? []] : []))
    if (named.every((units) => units[0] === named[0]![0])) this.unit.adopt(named[0], next.unit)
    this.#accept(next)
  }

  /** A commit, after which an automatic unit may follow the amount again. */
  leave(cause: CommitCause = 'leave'): void {
    this.commit(cause)
    this.unit.hold(false)
  }

  /** `part` steps by one of a mixed unit's larger parts. Returns whether the amount changed. */
  step(count: number, part?: Unit): boolean {
    const [typed, index] = this.#begin()
    const draft = typed.spread()
    const { table, unit, settings } = draft.place
    // An open end of a range starts from the other.
    const from = draft.amounts[index] ?? (this.context.layout.order ? draft.amounts[1 - index]! : null)
    const isRounded = (amount: Quantity): boolean => !this.draft && this.model.hasRounded(index, amount)
    const target = stepped(table, from, unit, count, settings, part, isRounded)
    if (draft.items[index]?.refusal || !target || amountError(table, target, unit, settings)) return false
    // Where the ends are crossed already, stopping at the other end would be a step the wrong way.
    if (draft.isCrossed && count * (this.activeBox === 0 ? 1 : -1) > 0) return false
    const base = draft.base[index]!
    const next = (this.#draft.value = draft.withAmount(
      index,
      sameAmount(table, target, base) ? base : target,
    ))
    this.commit('leave')
    return `${next.entryAt(index)}` !== `${draft.entryAt(index)}`
  }

  /** Returns whether there was anything to cancel. */
  cancel(): boolean {
    this.#isDragAbandoned = false
    return !!this.draft && !!this.#endEdit(this.draft.base)
  }

  selectUnit(choice: string): void {
    const before = (this.draft ?? this.#emptyDraft()).spread()
    this.unit.pick(choice)
    const unit = this.unit.shown()
    if (unit === before.unit) return
    const kept = withDigitsKept(before, unit)
    if (kept) {
      this.#draft.value = kept
      return this.commit()
    }
    // Text from before hydration is in the unit that was picked with it.
    if (before.phase === 'composing') this.#draft.value = before.inUnit(unit)
    else if (this.draft?.phase === 'typing' && before.isAcceptable) this.#accept(before)
    else if (this.draft) this.#draft.value = before.convert(unit)
  }

  /** A form's reset. `keepsValue` leaves the value to the application. */
  reset(keepsValue?: boolean): void {
    this.#isTouched.value = false
    this.unit.reset()
    if (keepsValue) this.revert()
    else this.#endEdit(this.model.defaults())
  }

  /** The draft that an edit continues, and the index of the active box's amount. */
  #begin(phase: Draft['phase'] = 'typing'): [Draft, number] {
    const { reader, locale } = this.context.settings()
    const atStart = this.draft?.isUnderWay ? {} : { locale, reader: reader?.asItStands?.() ?? reader }
    const draft = (this.draft ?? this.#emptyDraft()).with({ ...atStart, phase })
    return [draft, draft.drawnOrder[this.activeBox] ?? 0]
  }

  #enter(draft: Draft): void {
    const { model } = this
    const meant = (this.#draft.value = draft).spread()
    if (this.context.settings().updateOn === 'commit' || meant.items.some((item) => item?.refusal)) return
    if (meant.isAcceptable) model.write(meant.amountsToWrite)
    else model.write(model.contents().map((held, at) => (typeof held === 'string' ? held : draft.base[at]!)))
  }

  #accept(draft: Draft): void {
    const { model } = this
    const [recordKey, taken] = [this.#recordKey, this.#endEdit(draft.amountsToWrite)]
    if (sameData(model.stored(taken), model.stored(draft.base))) return
    // The application may have answered at once, with a correction or with the next record.
    this.committed = Object.is(recordKey, this.#recordKey) ? model.entered() : (taken as Amounts)
  }

  #refuse(draft: Draft): void {
    const { control, settings } = this.context
    this.#draft.value = draft.inUnit(draft.unit).with({ phase: 'refused' })
    if (!settings().keepRefused) return void this.model.write(draft.base)
    this.model.write(
      draft.items.map((item, index) =>
        draft.refuses(item) ? textToKeep(control, item!, draft.place) : draft.amountsToWrite[index]!,
      ),
    )
  }

  #endEdit(amounts: Amounts): Contents {
    this.#draft.value = undefined
    const taken = this.model.write(amounts)
    this.model.history.endEdit()
    return taken
  }

  // An application

  /** Takes new props. */
  receive(): void {
    const { recordKey } = this.context.settings()
    this.model.receive()
    this.unit.receive()
    if (Object.is(recordKey, this.#recordKey)) return this.reconcile()
    this.#recordKey = recordKey
    this.revert('new')
  }

  /** Drops the draft and the history of writes. */
  revert(record?: 'new'): void {
    if (record && this.draft?.phase === 'dragging') this.#isDragAbandoned = true
    if (this.draft || this.model.isEdited) this.recordCount.value++
    this.#draft.value = undefined
    this.#isTouched.value = false
    this.model.forget(record)
    this.reconcile()
    if (record) this.unit.followModel(largest(this.table, this.model.amounts()), record)
    this.#showModel()
  }

  /** For a form's reset, which an autosave calls too. A blank value, or the last commit, is no save of what is being typed. */
  revertUnlessSaved(): void {
    const { draft, model } = this
    const holds = (amounts: Amounts): boolean => sameData(model.stored(), model.stored(amounts))
    const isRestored = draft && (holds(draft.base) || !model.amounts().some(Boolean))
    const isSaved = isRestored
      ? holds(draft.amounts) && !draft.items.some((item) => item?.refusal)
      : model.holdsCurrentEdit()
    if (!draft?.isUnderWay || !isSaved) this.revert()
  }

  /** The application has not answered in time, so its own value is shown again. Refused text is the person's, and stays. */
  stopWaiting(): void {
    this.model.stopWaiting()
    if (this.draft) this.model.takeArrival()
  }

  /** Brings the draft in line with the model and the display unit. */
  reconcile(): void {
    const arrival = this.model.takeArrival()
    if (arrival === 'external') this.unit.followModel(largest(this.table, this.model.amounts()))
    if (arrival) {
      this.#draft.value = this.draft && this.#after(arrival, this.draft)
      if (!this.draft) this.#showModel()
    }
    const { draft } = this
    if (draft?.phase !== 'refused') return
    const isOutdated = draft.unit !== this.unit.shown() || draft.locale !== this.context.settings().locale
    if (isOutdated) this.#draft.value = draft.convert(this.unit.shown())
  }

  /** What a value from the application leaves of a draft. */
  #after(arrival: Arrival, draft: Draft): Draft | undefined {
    const { holdWhileEditing, updateOn } = this.context.settings()
    const isTyped = draft.items.some((item) => item && item.writtenBy !== 'model')
    if (!draft.isUnderWay) return arrival === 'echo' && isTyped ? draft : undefined
    if (arrival !== 'external') return draft
    const { base, direction } = this.#emptyDraft(draft.unit)
    if (base.length !== draft.base.length) return
    if (draft.phase !== 'typing' || holdWhileEditing) {
      // The text at the start no longer stands for the base, so going back to it must not bring in another amount.
      const items = draft.items.map((item) => item && { ...item, trail: undefined })
      // A server drew the page in the unit of the model that has only now come.
      const unit = draft.phase === 'composing' ? this.unit.shown() : undefined
      return (unit ? draft.inUnit(unit) : draft).with({ items, base, direction })
    }
    // An application may take an edit of one box and change the others, to keep their proportions.
    const isTaken = (item: Item | undefined, at: number): boolean =>
      !!item && updateOn !== 'commit' && !item.refusal && isRoundingOf(this.table, item.quantity, base[at]!)
    const items = draft.items.map((item, at) =>
      isTaken(item, at) ? { ...item!, quantity: base[at]! } : undefined,
    )
    if (items.some(Boolean))
      return draft.with({ items, base: base.map((each, at) => (items[at] ? draft.base[at]! : each)) })
  }

  #emptyDraft(unit = this.unit.shown()): Draft {
    return new Draft(this.context, this.model.amounts(), unit)
  }

  /** Text in the model is shown as a refused draft. */
  #showModel(): void {
    if (!this.model.contents().some((held) => typeof held === 'string')) return
    const draft = this.#emptyDraft()
    const itemOf = (text: string): Item => ({
      ...draft.read(this.context.control.split(text, draft.place)),
      writtenBy: 'model',
    })
    const items = this.model.contents().map((held) => (typeof held === 'string' ? itemOf(held) : undefined))
    this.#draft.value = draft.with({ phase: 'refused', items })
  }
}
