import { isBelowMinimum } from '../../units/convert.js'
import { sameData } from '../../units/same-data.js'
import type { UnitTable, Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import type { Amounts, Control, InputTexts, Order, FieldContext, Stored } from './input-format.js'
import { amountError, crossedLimit } from './limits.js'
import type { ParsedInput } from './parse-input.js'
import { createEditTrail, type EditTrail } from './undo-tracker.js'
import type { AnyFieldProps, Reader } from '../types.js'

/** What a person has entered for one amount. */
export interface Item extends ParsedInput {
  readonly entry: InputTexts
  /** Who wrote it, if the person did not: the model, or the field as it converted it. */
  readonly writtenBy?: 'model' | 'field'
  /** An input method still has the text, so `quantity` is the amount from before. */
  readonly isUnread?: boolean
  readonly trail?: EditTrail
}

/** How a control's amounts make up its model. A single field needs only the first two. */
export interface Layout {
  entriesOf(value: unknown, settings: AnyFieldProps): readonly Stored[]
  toValue(entries: Stored[]): unknown
  /** Shares out a list that has been entered in one box. */
  spread?(draft: Draft): Draft
  /** Shows all the boxes in a unit that has been typed in the first. */
  relabel?(draft: Draft): Draft
  readonly order?: Order
}

export const ONE_AMOUNT: Layout = {
  entriesOf: (value) => [(value ?? null) as Stored],
  toValue: ([value]) => value,
}

/** What is the same for every draft of a control. */
export interface Context {
  readonly table: UnitTable
  readonly control: Control
  readonly layout: Layout
  readonly settings: () => AnyFieldProps
}

/** One edit of a whole control. It never changes, and its lists are in the model's order. `editor.ts` explains the phases. */
export class Draft {
  readonly phase: 'composing' | 'typing' | 'dragging' | 'refused' = 'typing'
  readonly items: readonly (Item | undefined)[]
  /** The item that was entered last. Crossed ends are its fault. */
  readonly lastEdited?: number
  /** The locale that it is written in. */
  readonly locale: string | undefined
  /** The display unit as the present box was entered. It differs from `unit` once one has been typed. */
  readonly startUnit: string
  /** Whether `startUnit` was itself typed, in a box that has been left. */
  readonly hasTypedUnit?: boolean
  /** The unit in which the model's ends ascend, for a range. */
  readonly direction?: Unit
  /** The reader as it was before the edit wrote anything. It may read the field's own model. */
  readonly reader?: Reader

  /** `base` is the last commit. Escape restores it, and it fills the boxes that have no item. `unit` is the display unit. */
  constructor(
    readonly context: Context,
    readonly base: Amounts,
    readonly unit: string,
  ) {
    const { locale, modelUnit = base.find(Boolean)?.unit } = context.settings()
    const { order } = context.layout
    this.items = base.map(() => undefined)
    this.locale = locale
    this.startUnit = unit
    this.direction = order && (modelUnit ? context.table.unit(modelUnit) : order.direction(this.place))
  }

  with(changes: Partial<Draft>): Draft {
    return Object.assign(Object.create(Draft.prototype) as Draft, this, changes)
  }

  /** The same text, in a unit that was not typed. */
  inUnit(unit: string): Draft {
    return this.with({ unit, startUnit: unit, hasTypedUnit: false })
  }

  withItem(index: number, item: Item | undefined): Draft {
    return this.with({ items: this.items.with(index, item), lastEdited: index })
  }

  /** An end of a range stops at the other, or `minGap` short of it. It does not move if the limits leave no room for that. */
  withAmount(index: number, quantity: Quantity | null): Draft {
    const next = this.withItem(index, this.itemFor(quantity))
    if (!next.isCrossed) return next
    const { table, layout, settings } = this.context
    const stop = layout.order!.closestToOtherEnd(this.place, this.amounts, index, this.direction!)!
    const hasRoom =
      !isBelowMinimum(table, table.unit(stop.unit), stop.value) && !crossedLimit(table, stop, settings())
    return hasRoom ? this.withItem(index, this.itemFor(stop)) : this
  }

  /** Whether the person is still at work on it. */
  get isUnderWay(): boolean {
    return this.phase !== 'refused'
  }

  get place(): FieldContext {
    const { unit, locale, reader } = this
    const given = this.context.settings()
    const isChanged = this.isUnderWay && (reader || locale !== given.locale)
    return { table: this.context.table, unit, settings: isChanged ? { ...given, locale, reader } : given }
  }

  get amounts(): Amounts {
    return this.items.map((item, index) => (item ? item.quantity : this.base[index]!))
  }

  /** Ends in units that run opposite ways would change their meaning when one of them was opened, so they are aligned. */
  get amountsToWrite(): Amounts {
    const { table, layout, settings } = this.context
    if (!layout.order || settings().modelUnit || sameData(this.amounts, this.base)) return this.amounts
    return this.amounts.map((end) => layout.order!.align(table, end, this.direction!))
  }

  /** The index of each box's amount. A range's ends change boxes in a unit that runs the other way. */
  get drawnOrder(): number[] {
    const { order } = this.context.layout
    const indexes = this.base.map((_, index) => index)
    return order?.isReversed(this.direction!, order.direction(this.place)) ? indexes.reverse() : indexes
  }

  /** Whether a range's ends are the wrong way round, or less than `minGap` apart. */
  get isCrossed(): boolean {
    const {
      table,
      layout: { order },
    } = this.context
    return (
      !!order &&
      (order.isCrossed(table, this.amounts, this.direction!) || order.areTooClose(this.place, this.amounts))
    )
  }

  /** What the application itself gave is never held against the person. */
  get isAcceptable(): boolean {
    return (
      !this.items.some((item) => this.refuses(item)) && (!this.isCrossed || sameData(this.amounts, this.base))
    )
  }

  /** Blank text is `null` even in a required field. */
  refuses(item: Item | undefined): boolean {
    const { table, settings } = this.context
    return !!(item?.refusal ?? (item?.quantity && amountError(table, item.quantity, this.unit, settings())))
  }

  read(entry: InputTexts): Item {
    return { entry, ...this.context.control.read(entry, this.place) }
  }

  itemFor(quantity: Quantity | null): Item {
    return { quantity, entry: this.context.control.show(quantity, this.place), writtenBy: 'field' }
  }

  entryAt(index: number): InputTexts {
    return (this.items[index] ?? this.itemFor(this.base[index]!)).entry
  }

  trailAt(index: number): EditTrail | undefined {
    return this.items[index] ? this.items[index].trail : createEditTrail(this.entryAt(index))
  }

  spread(): Draft {
    return this.context.layout.spread?.(this) ?? this
  }

  readAgain(isStale: (item: Item) => unknown): Draft {
    const reread = ({ entry, writtenBy, trail }: Item): Item => ({ ...this.read(entry), writtenBy, trail })
    return this.with({ items: this.items.map((item) => (item && isStale(item) ? reread(item) : item)) })
  }

  /** The same amounts in another display unit and the present locale. Unreadable text stays as it is. */
  convert(unit: string): Draft {
    const { control, settings } = this.context
    const next = this.inUnit(unit)
    const converted = (item: Item): Item =>
      item.refusal
        ? { ...item, trail: undefined, entry: control.carry(item.entry, this.place, next.place) }
        : { ...next.itemFor(item.quantity), writtenBy: item.writtenBy ?? 'field' }
    return next.with({ items: this.items.map((item) => item && converted(item)), locale: settings().locale })
  }
}
