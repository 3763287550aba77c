import { signal, type Signal } from '@preact/signals-core'
import { sameData } from '../../units/same-data.js'
import { sameQuantity } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { internalsOf } from '../../view/view.js'
import { readModel, sameAmount, toModelValue, toQuantity } from './amounts.js'
import type { Amounts, Stored } from './input-format.js'
import type { EditorConfig } from './draft.js'
import type { Host } from './host.js'
import type { AnyFieldProps } from '../types.js'
import {
  isRoundingOf,
  PendingWrites,
  type ChangeSource,
  type ModelEntry,
  type ModelEntries,
} from './pending-writes.js'

/** In milliseconds. */
export const DEFAULT_ECHO_WAIT = 1000

const amountsOf = (entries: ModelEntries): Amounts =>
  entries.map((each) => (typeof each === 'string' ? null : each))

/**
 * For each view, the last quantity that a field wrote. Other fields on that view treat it as external, even if it
 * equals one of their own writes.
 */
const lastEntered = /* @__PURE__ */ new WeakMap<object, Quantity | null>()

/** Reads and writes the application's value, whether that is a quantity, a number in `modelUnit` or a view. */
export class Model {
  readonly writes: PendingWrites
  /** The current entries. With a view this is `undefined`, unless a derived view has not accepted the last write yet. */
  readonly #entries: Signal<ModelEntries | undefined>
  /** The props as last applied. `value` is `undefined` if the field is uncontrolled. */
  #given: {
    value: ModelEntries | undefined
    readonly defaultValue: ModelEntries
    readonly modelUnit?: string
  }
  #initial: Amounts
  #lastInView: Quantity | null
  #changeSource?: ChangeSource
  /** The last write, in the unit that it was entered in, and whether the application's current value is its echo. */
  #last?: { readonly entries: ModelEntries; isEchoed?: boolean }

  constructor(
    private readonly config: EditorConfig,
    private readonly host: Host,
  ) {
    const { view } = config.settings()
    this.writes = new PendingWrites(config.table, this.#read)
    this.#given = this.#readProps()
    this.#lastInView = view?.quantity ?? null
    this.#entries = signal(view ? undefined : (this.#given.value ?? this.#given.defaultValue).map(this.#read))
    this.#initial = this.amounts()
  }

  /**
   * The last write while it is pending, and otherwise the application's value. Amounts keep the unit that they were
   * entered in.
   */
  entries(): ModelEntries {
    return this.#entries.value ?? [this.config.settings().view!.quantity]
  }

  /** The entries, with `null` for refused text. */
  amounts(): Amounts {
    return amountsOf(this.entries())
  }

  get isEdited(): boolean {
    return !!this.#last
  }

  /** What a form's reset restores. */
  defaults(): Amounts {
    const { defaultValue } = this.config.settings()
    return defaultValue === undefined ? this.#initial : amountsOf(this.#given.defaultValue.map(this.#read))
  }

  /** Converts entries to the application's form. */
  stored(entries = this.entries()): Stored[] {
    const { table, settings } = this.config
    return entries.map((each) =>
      typeof each === 'string' ? each : toModelValue(table, each, settings().modelUnit),
    )
  }

  /** The amounts as the user entered them, even if a store has since rounded them. */
  entered(): Amounts {
    return amountsOf(this.#last?.isEchoed ? this.#last.entries : this.entries())
  }

  /** The value to pass to `onChange` or `onCommit`. */
  toValue(entries: ModelEntries): never {
    // Our quantities are frozen, and a form library may add properties to what it holds, so it gets copies.
    const copy = (each: Stored): Stored => (each && typeof each === 'object' ? { ...each } : each)
    return this.config.layout.toValue(this.stored(entries).map(copy), this.config.settings()) as never
  }

  /** Whether the model holds a value that was written since the last commit. */
  holdsCurrentEdit(): boolean {
    return this.writes.isOfCurrentEdit(this.#asStored(this.entries()))
  }

  /** Whether the last write was `quantity`, and the store may have rounded it to the amount that it holds now. */
  hasRounded(index: number, quantity: Quantity | null): boolean {
    const { table } = this.config
    const [written, held] = [amountsOf(this.#last?.entries ?? [])[index], this.amounts()[index]]
    return !!written && sameAmount(table, written, quantity) && isRoundingOf(table, written, held!)
  }

  /**
   * Writes to the view, and calls `onChange`. Returns what the model accepted, which a derived view may have changed.
   */
  write(next: ModelEntries): ModelEntries {
    const { view, holdWhileEditing, onChange } = this.config.settings()
    // Skips a write that the store has already echoed, as it would only be rounded again. With `holdWhileEditing` the
    // application may have set the same value itself, so it is written.
    const isEchoed = this.#last?.isEchoed && sameData(next, this.#last.entries) && this.holdsCurrentEdit()
    if (isEchoed && !holdWhileEditing) return next
    const [shown, held] = [this.stored(), this.stored(view && [view.quantity])]
    const accepted = view ? this.#writeView(view, amountsOf(next)[0]!) : next
    if (!view) this.#entries.value = next.map(this.#entryOf)
    if (!sameData(this.stored(), shown)) {
      this.#last = { entries: this.entries() }
      this.writes.add(this.#asStored(this.entries()))
    }
    if (sameData(this.stored(accepted), held)) return accepted
    if (this.host.takesWritesAtOnce?.()) this.#given.value = this.#asStored(accepted)
    onChange?.(this.toValue(accepted))
    return accepted
  }

  /** Applies a changed `value` or `defaultValue` prop. */
  applyProps(): void {
    const before = this.#given
    const { value, defaultValue, modelUnit } = (this.#given = this.#readProps())
    if (this.config.settings().view) return
    // `undefined` after a value means that the model was cleared. It does not make the field uncontrolled.
    if (value || before.value) {
      if (sameData(value, before.value) && modelUnit === before.modelUnit) return
      const entries = value ?? this.#entriesOf(null)
      const how = this.#classify(entries)
      if (!this.writes.isPending || this.host.takesWritesAtOnce?.()) this.#applyIncomingValue(entries, how)
    } else if (!sameData(defaultValue, before.defaultValue)) {
      // Like a native input, a field that still holds its default follows a new one.
      const holdsDefault = sameData(this.entries(), before.defaultValue.map(this.#read))
      if (holdsDefault || defaultValue.length !== before.defaultValue.length)
        this.#applyIncomingValue(defaultValue)
    }
  }

  /** Returns the source of any change since the last call that the field did not make itself, and clears it. */
  takeChangeSource(): ChangeSource | undefined {
    const { view } = this.config.settings()
    if (view && !sameQuantity(view.quantity, this.#lastInView)) {
      const { style: key } = internalsOf(view)
      const isFromOtherField = lastEntered.get(key) === (this.#lastInView = view.quantity)
      if (!isFromOtherField) lastEntered.delete(key)
      this.#changeSource = this.#classify(isFromOtherField ? [] : [view.quantity])
      if (!this.writes.isPending) this.#entries.value = undefined
    }
    const source = this.#changeSource
    this.#changeSource = undefined
    return source
  }

  /** Gives up on the pending writes, and goes back to the application's value. */
  stopWaiting(): void {
    this.writes.stopWaiting()
    if (this.config.settings().view) this.#entries.value = undefined
    else if (this.#given.value) this.#applyIncomingValue(this.#given.value)
  }

  /**
   * Goes back to the application's value and forgets all writes. An uncontrolled field starts a `new` record at its
   * default.
   */
  clearWrites(record?: 'new'): void {
    this.stopWaiting()
    this.writes.clear()
    this.#last = undefined
    if (!record) return
    if (this.#entries.value && !this.#given.value) this.#applyIncomingValue(this.#given.defaultValue)
    this.#initial = this.amounts()
  }

  readonly #read = (entry: ModelEntry): ModelEntry =>
    readModel(this.config.table, entry, this.config.settings())

  /** Text is not parsed here, so that refused text can be recognised when the application echoes it. */
  readonly #entryOf = (value: Stored): ModelEntry =>
    typeof value === 'string' ? value : toQuantity(this.config.table, value, this.config.settings().modelUnit)

  #entriesOf(value: unknown): ModelEntries {
    return this.config.layout.entriesOf(value, this.config.settings()).map(this.#entryOf)
  }

  #asStored(entries: ModelEntries): ModelEntries {
    return this.stored(entries).map(this.#entryOf)
  }

  #readProps(): { value: ModelEntries | undefined; defaultValue: ModelEntries; modelUnit?: string } {
    const { view, value, defaultValue, modelUnit } = this.config.settings()
    const given = view || value === undefined ? undefined : this.#entriesOf(value)
    return { value: given, defaultValue: this.#entriesOf(defaultValue), modelUnit }
  }

  #classify(value: ModelEntries): ChangeSource {
    const { view, echoWait = DEFAULT_ECHO_WAIT } = this.config.settings()
    const write = this.writes.matchEcho(value, echoWait)
    if (this.#last) this.#last.isEchoed = write?.isLast
    // A view does not echo writes by itself. So a match with an old write is more likely to be the application's own
    // change.
    return !write ? 'external' : write.isEchoed || (view && !write.isPending) ? 'possible echo' : 'echo'
  }

  /** Takes a value from the application. An entry that equals the last write keeps the unit that it was entered in. */
  #applyIncomingValue(value: ModelEntries, how: ChangeSource = 'external'): void {
    const [before, held] = [this.entries(), this.#asStored(this.entries())]
    const next = value.map((each, index) =>
      each === held[index] || sameData(this.#read(each), held[index]) ? before[index]! : this.#read(each),
    )
    if (sameData(next, before)) return
    // A record's value may arrive after its `recordKey`. Until the first edit, it is what a reset restores.
    const isOpening = this.config.settings().recordKey !== undefined && !this.#last
    if (isOpening || next.length !== before.length) this.#initial = amountsOf(next)
    this.#entries.value = next
    if (this.#changeSource !== 'external') this.#changeSource = how
  }

  #writeView(view: NonNullable<AnyFieldProps['view']>, quantity: Quantity | null): ModelEntries {
    const before = view.quantity
    const isNew = !sameQuantity(quantity, before)
    if (isNew) {
      view.quantity = quantity
      lastEntered.set(internalsOf(view).style, (this.#lastInView = view.quantity))
    }
    this.#entries.value = isNew && sameQuantity(view.quantity, before) ? [quantity] : undefined
    return [view.quantity]
  }
}
