import type { Stored } from '../core/input-format.js'
import type { Draft, Item, Layout } from '../core/draft.js'
import { unitToAdopt } from '../core/display-unit.js'
import { readList, sizeOf } from './parse.js'
import type { Shape } from './types.js'

/** A list replaces every box. Bare numbers keep their digits, so that a pick of unit can still correct them. */
function spread(shape: Shape, draft: Draft): Draft {
  // Of two lists, the one that was entered last counts.
  const list = [draft.items[draft.lastEdited ?? 0], ...draft.items]
    .map((item) => item?.refusal && readList(item.entry[0]!, shape, draft.items.length, draft.place))
    .find((each) => each?.amounts)
  if (!list?.amounts) return draft
  const { table, settings } = draft.place
  const next = draft.with({ unit: unitToAdopt(table, settings, draft.unit, list.typedUnits) ?? draft.unit })
  const { amounts, bareTexts } = list
  const items = (shape.order?.arrange(table, amounts, draft.direction!) ?? amounts).map((quantity): Item => {
    const text = bareTexts?.[amounts.indexOf(quantity)]
    return text === undefined ? next.itemFor(quantity) : { quantity, entry: [text] }
  })
  return next.with({ items, lastEdited: undefined })
}

/** It does so only while no other box has been typed in, whose digits would change their meaning. */
function relabel(draft: Draft): Draft {
  const item = draft.items[draft.drawnOrder[0]!]
  if (!item || item.refusal || draft.items.some((other) => other && other !== item)) return draft
  // Deleting the unit takes its label back, and the number that is left is then in the first unit again.
  const { table, settings } = draft.place
  const unit = unitToAdopt(table, settings, draft.startUnit, item.typedUnits) ?? draft.startUnit
  return draft.with({ unit }).readAgain(() => unit !== draft.unit)
}

/** `toValue` gives the entries the form in which the application gets them. */
export const groupLayout = (shape: Shape, toValue: Layout['toValue']): Layout => ({
  toValue,
  relabel,
  order: shape.order,
  spread: (draft) => spread(shape, draft),
  entriesOf(value, settings) {
    const entries = (value ?? []) as Stored[]
    return Array.from({ length: sizeOf(shape, settings) }, (_, index) => entries[index] ?? null)
  },
})
