import { explain, refuse, reword, type TextError } from '../text/errors.js'
import { sameData } from '../units/same-data.js'
import type { Table, Unit } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import {
  BETWEEN_BOXES,
  type Amounts,
  type Control,
  type Entry,
  type Order,
  type Place,
  type Stored,
} from './control.js'
import { amountError } from './limits.js'
import type { Meaning } from './read-typed.js'
import type { EditTrail } from './take-back.js'
import type { AnyFieldProps, Reader } from './types.js'

/** What a person has entered for one amount. */
export interface Item extends Meaning {
  readonly entry: Entry
  /** Who wrote it, if the person did not: the model, or the field as it converted it. */
  readonly writtenBy?: 'model' | 'field'
  /** An input method still has the text, so `quantity` is the amount from before. */
  readonly isUnread?: boolean
  readonly trail?: EditTrail
}

/** One edit of a whole control. Its lists are in the model's order. `editor.ts` explains the phases. */
export interface Draft {
  readonly phase: 'composing' | 'typing' | 'dragging' | 'refused'
  /** The last commit. Escape restores it, and it fills the boxes that have no item. */
  readonly base: Amounts
  readonly items: readonly (Item | undefined)[]
  /** The item that was entered last. Crossed ends are its fault. */
  readonly lastEdited?: number
  /** The display unit and the locale that it is written in. */
  readonly unit: string
  readonly locale: string | undefined
  /** The display unit as the present box was entered. It differs from `unit` once one has been typed. */
  readonly startUnit: string
  /** Whether `startUnit` was itself typed, in a box that has been left. */
  readonly hasTypedUnit?: boolean
  /** The unit in which the model's ends ascend, for a range. */
  readonly direction?: Unit
  /** The reader as it was before the edit wrote anything. It may read the field's own model. */
  readonly reader?: Reader
}

/** How a control's amounts make up its model. A single field needs only the first two. */
export interface Layout {
  entriesOf(value: unknown, settings: AnyFieldProps): readonly Stored[]
  toValue(entries: Stored[]): unknown
  /** Shares out a list that has been entered in one box. */
  spread?(draft: Draft, place: Place): Draft
  /** Shows all the boxes in a unit that has been typed in the first. */
  relabel?(draft: Draft, place: Place): Draft
  readonly order?: Order
}

export const ONE_AMOUNT: Layout = {
  entriesOf: (value) => [(value ?? null) as Stored],
  toValue: ([value]) => value,
}

/** What is the same for every draft of a control. */
export interface Context {
  readonly table: Table
  readonly control: Control
  readonly layout: Layout
  readonly settings: () => AnyFieldProps
}

/** What there is to draw of one amount. */
export interface Box {
  readonly entry: Entry
  readonly amount: Quantity | null
  /** Why a form could not be submitted now. */
  readonly validity: TextError | null
}

/** Whether the person is still at work on a draft. */
export const isUnderWay = (draft: Draft | undefined): boolean => !!draft && draft.phase !== 'refused'

export const placeOf = (
  { table, settings }: Context,
  { unit, reader }: Pick<Draft, 'unit' | 'reader'>,
): Place => ({
  table,
  unit,
  settings: reader ? { ...settings(), reader } : settings(),
})

export const readItem = (context: Context, draft: Draft, entry: Entry): Item => ({
  entry,
  ...context.control.read(entry, placeOf(context, draft)),
})

export const itemFor = (context: Context, draft: Draft, quantity: Quantity | null): Item => ({
  quantity,
  entry: context.control.show(quantity, placeOf(context, draft)),
  writtenBy: 'field',
})

export const entryAt = (context: Context, draft: Draft, index: number): Entry =>
  (draft.items[index] ?? itemFor(context, draft, draft.base[index]!)).entry

export const spread = (context: Context, draft: Draft): Draft =>
  context.layout.spread?.(draft, placeOf(context, draft)) ?? draft

export const amountsIn = ({ items, base }: Draft): Amounts =>
  items.map((item, index) => (item ? item.quantity : base[index]!))

/** The index of each box's amount. A range's ends change boxes in a unit that runs the other way. */
export function drawnOrder(context: Context, draft: Draft): number[] {
  const { order } = context.layout
  const indexes = draft.base.map((_, index) => index)
  return order?.isReversed(draft.direction!, order.direction(placeOf(context, draft)))
    ? indexes.reverse()
    : indexes
}

/** What the model is given. Ends in units that run opposite ways would change their meaning when one of them was opened. */
export function amountsToWrite({ table, layout: { order }, settings }: Context, draft: Draft): Amounts {
  const amounts = amountsIn(draft)
  if (!order || settings().modelUnit || sameData(amounts, draft.base)) return amounts
  return amounts.map((end) => order.align(table, end, draft.direction!))
}

/** Blank text is `null` even in a required field. */
export const isItemAcceptable = ({ table, settings }: Context, { unit }: Draft, item: Item): boolean =>
  !item.refusal && (!item.quantity || !amountError(table, item.quantity, unit, settings()))

export const isCrossed = ({ table, layout }: Context, draft: Draft): boolean =>
  !!layout.order?.isCrossed(table, amountsIn(draft), draft.direction!)

/** What the application itself gave is never held against the person. */
export const isAcceptable = (context: Context, draft: Draft): boolean =>
  draft.items.every((item) => !item || isItemAcceptable(context, draft, item)) &&
  (!isCrossed(context, draft) || sameData(amountsIn(draft), draft.base))

/** The same amounts in another display unit and the present locale. Unreadable text stays as it is. */
export function convert(context: Context, draft: Draft, unit: string): Draft {
  const next = { ...draft, unit, startUnit: unit, hasTypedUnit: false, locale: context.settings().locale }
  const [from, to] = [placeOf(context, draft), placeOf(context, next)]
  const items = draft.items.map((item) => {
    if (item?.refusal)
      return { ...item, trail: undefined, entry: context.control.carry(item.entry, from, to) }
    return item && { ...itemFor(context, next, item.quantity), writtenBy: item.writtenBy ?? 'field' }
  })
  return { ...next, items }
}

/** In the order in which they are drawn. */
export function boxesOf(context: Context, typed: Draft): Box[] {
  const { table, layout, settings } = context
  const draft = spread(context, typed)
  const indexes = drawnOrder(context, draft)
  const amounts = indexes.map((index) => amountsIn(draft)[index]!)
  const entries = indexes.map((index) => entryAt(context, typed, index))
  const endOf = (at: number): number => entries[at]!.join(BETWEEN_BOXES).length
  const unconfirmed = (at: number): TextError => explain(refuse('unconfirmed', 0, endOf(at)), '', settings())

  const errors = indexes.map((index, at) => {
    const item = draft.items[index]
    if (item?.refusal) {
      // Read again, as the language may have changed since.
      const { refusal } = readItem(context, draft, item.entry)
      return refusal ? reword(refusal, settings().messages) : unconfirmed(at)
    }
    // A range needs only one of its ends.
    const mayBeBlank =
      layout.order &&
      !amounts[at] &&
      (at > 0 || draft.items.some((each) => each?.refusal) || amounts.some(Boolean))
    const error = mayBeBlank ? null : amountError(table, amounts[at]!, draft.unit, settings())
    return error && { ...error, end: endOf(at) }
  })

  const blamed = indexes.indexOf(draft.lastEdited ?? indexes.at(-1)!)
  if (layout.order && !errors.some(Boolean)) {
    const place = placeOf(context, draft)
    errors[blamed] = layout.order.error(amounts, blamed, layout.order.direction(place), place)
  }
  if (draft.phase === 'refused' && !errors.some(Boolean)) errors[blamed] = unconfirmed(blamed)
  return entries.map((entry, at) => ({ entry, amount: amounts[at]!, validity: errors[at]! }))
}
