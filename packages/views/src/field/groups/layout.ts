import type { Table } from '../../units/table.js'
import { ONE_BOX, type Place, type Stored } from '../control.js'
import type { Draft, Item, Layout } from '../draft.js'
import { unitToAdopt } from '../field-unit.js'
import { readList, sizeOf } from './read-list.js'
import type { Shape } from './types.js'

/** A list replaces every box. Bare numbers keep their digits, so that a pick of unit can still correct them. */
function spread(shape: Shape, draft: Draft, place: Place): Draft {
  // Of two lists, the one that was entered last counts.
  const candidates = [draft.items[draft.lastEdited ?? 0], ...draft.items].filter((item) => item?.refusal)
  const list = candidates
    .map((item) => readList(item!.entry[0]!, shape, draft.items.length, place))
    .find((each) => each?.amounts)
  if (!list?.amounts) return draft
  const { table } = place
  const unit = unitToAdopt(table, place.settings, draft.unit, list.typedUnits) ?? draft.unit
  const arranged = shape.order?.arrange(table, list.amounts, draft.direction!) ?? list.amounts
  const items = arranged.map((quantity): Item => {
    const text = list.bareTexts?.[list.amounts.indexOf(quantity)]
    if (text !== undefined) return { quantity, entry: [text] }
    return { quantity, entry: ONE_BOX.show(quantity, { ...place, unit }), writtenBy: 'field' }
  })
  return { ...draft, items, unit, lastEdited: undefined }
}

const runsOtherWay = ({ order }: Shape, table: Table, from: string, to: string): boolean =>
  !!order?.isReversed(table.parts(from)[0], table.parts(to)[0])

/** It does so only while no other box has been typed in, whose digits would change their meaning. */
function relabel(shape: Shape, draft: Draft, place: Place): Draft {
  const { table, settings } = place
  const first = shape.order?.isReversed(draft.direction!, shape.order.direction(place)) ? 1 : 0
  const item = draft.items[first]
  if (!item || draft.items.some((other) => other && other !== item)) return draft
  const typed = unitToAdopt(table, settings, draft.startUnit, item.typedUnits)
  const unit = typed && !runsOtherWay(shape, table, draft.startUnit, typed) ? typed : draft.startUnit
  // Deleting the unit takes its label back, and the number that is left is then in the first unit again.
  if (unit === draft.unit || item.refusal) return draft
  const reread = { ...ONE_BOX.read(item.entry, { ...place, unit }), entry: item.entry, trail: item.trail }
  return { ...draft, unit, items: draft.items.with(first, reread) }
}

/** `toValue` gives the entries the form in which the application gets them. */
export const groupLayout = (shape: Shape, toValue: Layout['toValue']): Layout => ({
  toValue,
  order: shape.order,
  entriesOf: (value, settings) =>
    Array.from(
      { length: sizeOf(shape, settings) },
      (_, index) => (value as Stored[] | undefined)?.[index] ?? null,
    ),
  spread: (draft, place) => spread(shape, draft, place),
  relabel: (draft, place) => relabel(shape, draft, place),
})
