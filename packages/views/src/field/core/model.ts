import { signal, type Signal } from '@preact/signals-core'
import { sameData } from '../../units/same-data.js'
import { sameQuantity } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { internalsOf } from '../../view/view.js'
import { readModel, sameAmount, toModelValue, toQuantity } from './amounts.js'
import type { Amounts, Stored } from './input-format.js'
import type { Context } from './draft.js'
import type { Host } from './host.js'
import type { AnyFieldProps } from '../types.js'
import { isRoundingOf, WriteHistory, type Arrival, type Content, type Contents } from './pending-writes.js'

/** In milliseconds. */
export const DEFAULT_ECHO_WAIT = 1000

const amountsOf = (contents: Contents): Amounts =>
  contents.map((each) => (typeof each === 'string' ? null : each))

/** By view, what a field last wrote to it. To the other fields on that view it is external, even if they once wrote the same. */
const lastEntered = /* @__PURE__ */ new WeakMap<object, Quantity | null>()

/** One interface to the three forms of model: quantities, numbers in `modelUnit`, or a view. */
export class Model {
  readonly history: WriteHistory
  /** A view holds the contents itself, apart from a write that a derived view has not taken. */
  readonly #own: Signal<Contents | undefined>
  /** The props as last received. `value` is `undefined` while the field keeps its own. */
  #given: { value: Contents | undefined; readonly defaultValue: Contents; readonly modelUnit?: string }
  #initial: Amounts
  #lastInView: Quantity | null
  #arrival?: Arrival
  /** The last write as it was entered, and whether the application's value is its echo. */
  #last?: { readonly contents: Contents; isEchoed?: boolean }

  constructor(
    private readonly context: Context,
    private readonly host: Host,
  ) {
    const { view } = context.settings()
    this.history = new WriteHistory(context.table, this.#read)
    this.#given = this.#readProps()
    this.#lastInView = view?.quantity ?? null
    this.#own = signal(view ? undefined : (this.#given.value ?? this.#given.defaultValue).map(this.#read))
    this.#initial = this.amounts()
  }

  /** The last write while it is unanswered, and otherwise the application's value. Amounts are as they were entered. */
  contents(): Contents {
    return this.#own.value ?? [this.context.settings().view!.quantity]
  }

  /** The same, with `null` for refused text. */
  amounts(): Amounts {
    return amountsOf(this.contents())
  }

  get isEdited(): boolean {
    return !!this.#last
  }

  /** What a form's reset restores. */
  defaults(): Amounts {
    const { defaultValue } = this.context.settings()
    return defaultValue === undefined ? this.#initial : amountsOf(this.#given.defaultValue.map(this.#read))
  }

  /** Contents in the application's form. */
  stored(contents = this.contents()): Stored[] {
    const { table, settings } = this.context
    return contents.map((each) =>
      typeof each === 'string' ? each : toModelValue(table, each, settings().modelUnit),
    )
  }

  /** The amounts, as they were before a store rounded the last write. */
  entered(): Amounts {
    return amountsOf(this.#last?.isEchoed ? this.#last.contents : this.contents())
  }

  /** What a callback is given. */
  toValue(contents: Contents): never {
    // Copies, as ours are frozen and a form library may tag what it holds.
    const copy = (each: Stored): Stored => (each && typeof each === 'object' ? { ...each } : each)
    return this.context.layout.toValue(this.stored(contents).map(copy)) as never
  }

  /** Whether it holds something that was written since the last commit. */
  holdsCurrentEdit(): boolean {
    return this.history.isOfCurrentEdit(this.#asStored(this.contents()))
  }

  /** Whether the last write was `quantity`, and the store may have rounded it to the amount that it holds now. */
  hasRounded(index: number, quantity: Quantity | null): boolean {
    const { table } = this.context
    const [written, held] = [amountsOf(this.#last?.contents ?? [])[index], this.amounts()[index]]
    return !!written && sameAmount(table, written, quantity) && isRoundingOf(table, written, held!)
  }

  /** Returns what the model took, which a derived view may have changed. */
  write(next: Contents): Contents {
    const { view, holdWhileEditing, onChange } = this.context.settings()
    // The store has answered this very write, and would only round it again. A held value may be a device's, though.
    const isAnswered = this.#last?.isEchoed && sameData(next, this.#last.contents) && this.holdsCurrentEdit()
    if (isAnswered && !holdWhileEditing) return next
    const [shown, held] = [this.stored(), this.stored(view && [view.quantity])]
    const taken = view ? this.#writeView(view, amountsOf(next)[0]!) : next
    if (!view) this.#own.value = next.map(this.#contentOf)
    if (!sameData(this.stored(), shown)) {
      this.#last = { contents: this.contents() }
      this.history.add(this.#asStored(this.contents()))
    }
    if (sameData(this.stored(taken), held)) return taken
    if (this.host.takesWritesAtOnce?.()) this.#given.value = this.#asStored(taken)
    onChange?.(this.toValue(taken))
    return taken
  }

  /** Takes new props. */
  receive(): void {
    const before = this.#given
    const { value, defaultValue, modelUnit } = (this.#given = this.#readProps())
    if (this.context.settings().view) return
    // `undefined` after a value is a model that was cleared, not a field that keeps its own.
    if (value || before.value) {
      if (sameData(value, before.value) && modelUnit === before.modelUnit) return
      const contents = value ?? this.#contentsOf(null)
      const how = this.#classify(contents)
      if (!this.history.isPending || this.host.takesWritesAtOnce?.()) this.#take(contents, how)
    } else if (!sameData(defaultValue, before.defaultValue)) {
      // Like a native input, a field that still holds its default follows a new one.
      const holdsDefault = sameData(this.contents(), before.defaultValue.map(this.#read))
      if (holdsDefault || defaultValue.length !== before.defaultValue.length) this.#take(defaultValue)
    }
  }

  /** What has changed the model since this was last asked, if anything but the field has. */
  takeArrival(): Arrival | undefined {
    const { view } = this.context.settings()
    if (view && !sameQuantity(view.quantity, this.#lastInView)) {
      const { style: key } = internalsOf(view)
      const isFromOtherField = lastEntered.get(key) === (this.#lastInView = view.quantity)
      if (!isFromOtherField) lastEntered.delete(key)
      this.#arrival = this.#classify(isFromOtherField ? [] : [view.quantity])
      if (!this.history.isPending) this.#own.value = undefined
    }
    const arrival = this.#arrival
    this.#arrival = undefined
    return arrival
  }

  /** Goes back to the application's value. */
  stopWaiting(): void {
    this.history.stopWaiting()
    if (this.context.settings().view) this.#own.value = undefined
    else if (this.#given.value) this.#take(this.#given.value)
  }

  /** The same, and forgets all writes. A field that keeps its own value starts a `new` record at its default. */
  forget(record?: 'new'): void {
    this.stopWaiting()
    this.history.clear()
    this.#last = undefined
    if (!record) return
    if (this.#own.value && !this.#given.value) this.#take(this.#given.defaultValue)
    this.#initial = this.amounts()
  }

  readonly #read = (content: Content): Content =>
    readModel(this.context.table, content, this.context.settings())

  /** Text stays unread, so that refused text is known again when it comes back. */
  readonly #contentOf = (value: Stored): Content =>
    typeof value === 'string'
      ? value
      : toQuantity(this.context.table, value, this.context.settings().modelUnit)

  #contentsOf(value: unknown): Contents {
    return this.context.layout.entriesOf(value, this.context.settings()).map(this.#contentOf)
  }

  #asStored(contents: Contents): Contents {
    return this.stored(contents).map(this.#contentOf)
  }

  #readProps(): { value: Contents | undefined; defaultValue: Contents; modelUnit?: string } {
    const { view, value, defaultValue, modelUnit } = this.context.settings()
    const given = view || value === undefined ? undefined : this.#contentsOf(value)
    return { value: given, defaultValue: this.#contentsOf(defaultValue), modelUnit }
  }

  #classify(value: Contents): Arrival {
    const { view, echoWait = DEFAULT_ECHO_WAIT } = this.context.settings()
    const write = this.history.receive(value, echoWait)
    if (this.#last) this.#last.isEchoed = write?.isLast
    // A view's writes stay unanswered unless a store echoes them, so an old one is more likely the application's own.
    return !write ? 'external' : write.isAnswered || (view && !write.isPending) ? 'possible echo' : 'echo'
  }

  /** An entry that is as it was written keeps the unit that it was entered in. */
  #take(value: Contents, how: Arrival = 'external'): void {
    const [before, held] = [this.contents(), this.#asStored(this.contents())]
    const next = value.map((each, index) =>
      each === held[index] || sameData(this.#read(each), held[index]) ? before[index]! : this.#read(each),
    )
    if (sameData(next, before)) return
    // A record's value may come after its key.
    const isOpening = this.context.settings().recordKey !== undefined && !this.#last
    if (isOpening || next.length !== before.length) this.#initial = amountsOf(next)
    this.#own.value = next
    if (this.#arrival !== 'external') this.#arrival = how
  }

  #writeView(view: NonNullable<AnyFieldProps['view']>, quantity: Quantity | null): Contents {
    const before = view.quantity
    const isNew = !sameQuantity(quantity, before)
    if (isNew) {
      view.quantity = quantity
      lastEntered.set(internalsOf(view).style, (this.#lastInView = view.quantity))
    }
    this.#own.value = isNew && sameQuantity(view.quantity, before) ? [quantity] : undefined
    return [view.quantity]
  }
}
