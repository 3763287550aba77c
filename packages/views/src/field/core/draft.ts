import { isBelowMinimum } from '../../units/convert.js'
import { sameData } from '../../units/same-data.js'
import type { UnitTable, Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import type { Amounts, InputFormat, InputTexts, RangeOrder, FieldContext, Stored } from './input-format.js'
import { amountError, crossedLimit } from './limits.js'
import type { ParsedInput } from './parse-input.js'
import { createUndoTracker, type UndoTracker } from './undo-tracker.js'
import type { AnyFieldProps, Reader } from '../types.js'

/** The text for one amount, and the result of parsing it. */
export interface DraftItem extends ParsedInput {
  readonly inputTexts: InputTexts
  /** Set if the user did not type the text: it came from the model, or the field formatted it. */
  readonly writtenBy?: 'model' | 'field'
  /** The text is still being composed and has not been parsed, so `quantity` is the previous amount. */
  readonly isUnparsed?: boolean
  readonly undoTracker?: UndoTracker
}

/** How a control's amounts map to its model. A control with one amount needs only `entriesOf` and `toValue`. */
export interface Layout {
  entriesOf(value: unknown, settings: AnyFieldProps): readonly Stored[]
  toValue(entries: Stored[], settings: AnyFieldProps): unknown
  /** Checks the props that only this control has, and converts its model to arrays. */
  normaliseProps?(props: AnyFieldProps): AnyFieldProps
  /** Moves the amounts of a list that was entered in one box into their own boxes. */
  distribute?(draft: Draft): Draft
  /** Switches all the boxes to a unit that was typed in the first. */
  applyTypedUnit?(draft: Draft): Draft
  readonly order?: RangeOrder
}

export const ONE_AMOUNT: Layout = {
  entriesOf: (value) => [(value ?? null) as Stored],
  toValue: ([value]) => value,
}

/** What stays the same for as long as an editor lives. */
export interface EditorConfig {
  readonly table: UnitTable
  readonly inputFormat: InputFormat
  readonly layout: Layout
  readonly settings: () => AnyFieldProps
}

/**
 * An edit that has not been committed. It is immutable, and its arrays are in the model's order. `editor.ts` explains
 * the phases.
 */
export class Draft {
  readonly phase: 'composing' | 'typing' | 'dragging' | 'refused' = 'typing'
  readonly items: readonly (DraftItem | undefined)[]
  /** The index of the item that was edited last. If the ends are crossed, that item gets the error. */
  readonly lastEdited?: number
  /** The locale of the text. */
  readonly locale: string | undefined
  /** The display unit when the current box got focus. It differs from `unit` after the user types another unit. */
  readonly startUnit: string
  /** Whether the user typed `startUnit` in an earlier box. */
  readonly hasTypedUnit?: boolean
  /** The unit in which the model's ends ascend, for a range. */
  readonly direction?: Unit
  /**
   * The `reader` as it was when the edit began. A reader may depend on the field's own model, which changes at each
   * key.
   */
  readonly reader?: Reader

  /** `base` is what Escape restores: the last commit, or a later external value. It fills the boxes that have no item. `unit` is the display unit. */
  constructor(
    readonly config: EditorConfig,
    readonly base: Amounts,
    readonly unit: string,
  ) {
    const { locale, modelUnit = base.find(Boolean)?.unit } = config.settings()
    const { order } = config.layout
    this.items = base.map(() => undefined)
    this.locale = locale
    this.startUnit = unit
    this.direction = order && (modelUnit ? config.table.unit(modelUnit) : order.direction(this.context))
  }

  with(changes: Partial<Draft>): Draft {
    return Object.assign(Object.create(Draft.prototype) as Draft, this, changes)
  }

  /** Changes the display unit and keeps the text. The unit does not count as typed. */
  inUnit(unit: string): Draft {
    return this.with({ unit, startUnit: unit, hasTypedUnit: false })
  }

  withItem(index: number, item: DraftItem | undefined): Draft {
    return this.with({ items: this.items.with(index, item), lastEdited: index })
  }

  /** An end of a range stops at the other, or `minGap` short of it. It does not move if the limits leave no room for that. */
  withAmount(index: number, quantity: Quantity | null): Draft {
    const next = this.withItem(index, this.itemFor(quantity))
    if (!next.isCrossed) return next
    const { table, layout, settings } = this.config
    const stop = layout.order!.closestToOtherEnd(this.context, this.amounts, index, this.direction!)!
    const hasRoom =
      !isBelowMinimum(table, table.unit(stop.unit), stop.value) && !crossedLimit(table, stop, settings())
    return hasRoom ? this.withItem(index, this.itemFor(stop)) : this
  }

  /** Whether the user is still editing. It is false once a commit has been refused. */
  get isActive(): boolean {
    return this.phase !== 'refused'
  }

  get context(): FieldContext {
    const { unit, locale, reader } = this
    const given = this.config.settings()
    const isChanged = this.isActive && (reader || locale !== given.locale)
    return { table: this.config.table, unit, settings: isChanged ? { ...given, locale, reader } : given }
  }

  get amounts(): Amounts {
    return this.items.map((item, index) => (item ? item.quantity : this.base[index]!))
  }

  /**
   * A range's ends are converted to units that ascend the same way. With one in mpg and one in L/100 km, clearing
   * either could swap their meaning.
   */
  get amountsToWrite(): Amounts {
    const { table, layout, settings } = this.config
    if (!layout.order || settings().modelUnit || sameData(this.amounts, this.base)) return this.amounts
    return this.amounts.map((end) => layout.order!.align(table, end, this.direction!))
  }

  /** For each box, the index of its amount. A range's ends swap boxes in a reciprocal unit, such as L/100 km for mpg. */
  get boxOrder(): number[] {
    const { order } = this.config.layout
    const indexes = this.base.map((_, index) => index)
    return order?.isReversed(this.direction!, order.direction(this.context)) ? indexes.reverse() : indexes
  }

  /** Whether a range's ends are the wrong way round, or less than `minGap` apart. */
  get isCrossed(): boolean {
    const {
      table,
      layout: { order },
    } = this.config
    return (
      !!order &&
      (order.isCrossed(table, this.amounts, this.direction!) || order.areTooClose(this.context, this.amounts))
    )
  }

  /** Whether the draft can be committed. Crossed ends are allowed if they came from the application unchanged. */
  get isAcceptable(): boolean {
    return (
      !this.items.some((item) => this.refuses(item)) && (!this.isCrossed || sameData(this.amounts, this.base))
    )
  }

  /**
   * Whether an item cannot be parsed or is out of range. Blank text passes even in a required field, so the model
   * becomes `null`.
   */
  refuses(item: DraftItem | undefined): boolean {
    const { table, settings } = this.config
    return !!(item?.refusal ?? (item?.quantity && amountError(table, item.quantity, this.unit, settings())))
  }

  read(inputTexts: InputTexts): DraftItem {
    return { inputTexts, ...this.config.inputFormat.read(inputTexts, this.context) }
  }

  itemFor(quantity: Quantity | null): DraftItem {
    return {
      quantity,
      inputTexts: this.config.inputFormat.toTexts(quantity, this.context),
      writtenBy: 'field',
    }
  }

  textsAt(index: number): InputTexts {
    return (this.items[index] ?? this.itemFor(this.base[index]!)).inputTexts
  }

  undoTrackerAt(index: number): UndoTracker | undefined {
    return this.items[index] ? this.items[index].undoTracker : createUndoTracker(this.textsAt(index))
  }

  distribute(): Draft {
    return this.config.layout.distribute?.(this) ?? this
  }

  readAgain(isStale: (item: DraftItem) => unknown): Draft {
    const reread = ({ inputTexts, writtenBy, undoTracker }: DraftItem): DraftItem => ({
      ...this.read(inputTexts),
      writtenBy,
      undoTracker,
    })
    return this.with({ items: this.items.map((item) => (item && isStale(item) ? reread(item) : item)) })
  }

  /** Formats the same amounts in another display unit and the current locale. Text that cannot be parsed is kept. */
  convert(unit: string): Draft {
    const { inputFormat, settings } = this.config
    const next = this.inUnit(unit)
    const converted = (item: DraftItem): DraftItem =>
      item.refusal
        ? {
            ...item,
            undoTracker: undefined,
            inputTexts: inputFormat.convertRefused(item.inputTexts, this.context, next.context),
          }
        : { ...next.itemFor(item.quantity), writtenBy: item.writtenBy ?? 'field' }
    return next.with({ items: this.items.map((item) => item && converted(item)), locale: settings().locale })
  }
}
