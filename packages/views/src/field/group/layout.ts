import { throwExpected } from '../../units/throw-expected.js'
import { tableFor } from '../core/settings.js'
import type { Stored } from '../core/input-format.js'
import type { Draft, DraftItem, Layout } from '../core/draft.js'
import { allowedUnitForTyped } from '../core/display-unit.js'
import { readList, sizeOf } from './parse.js'
import type { GroupShape } from './types.js'

/**
 * Replaces every box with the amounts of a typed list. Bare numbers keep their text, so that selecting a unit can
 * still correct them.
 */
function distribute(shape: GroupShape, draft: Draft): Draft {
  // Of two lists, the one that was entered last counts.
  const list = [draft.items[draft.lastEdited ?? 0], ...draft.items]
    .map((item) => item?.refusal && readList(item.inputTexts[0]!, shape, draft.items.length, draft.context))
    .find((each) => each?.amounts)
  if (!list?.amounts) return draft
  const { table, settings } = draft.context
  const next = draft.with({
    unit: allowedUnitForTyped(table, settings, draft.unit, list.typedUnits) ?? draft.unit,
  })
  const { amounts, bareTexts } = list
  const items = (shape.order?.arrange(table, amounts, draft.direction!) ?? amounts).map(
    (quantity): DraftItem => {
      const text = bareTexts?.[amounts.indexOf(quantity)]
      return text === undefined ? next.itemFor(quantity) : { quantity, inputTexts: [text] }
    },
  )
  return next.with({ items, lastEdited: undefined })
}

/**
 * Switches to a unit that is typed in the first box. It does nothing once another box is edited, as those digits
 * would change their meaning.
 */
function applyTypedUnit(draft: Draft): Draft {
  const item = draft.items[draft.boxOrder[0]!]
  if (!item || item.refusal || draft.items.some((other) => other && other !== item)) return draft
  // If the typed unit is deleted, the display unit goes back to `startUnit`.
  const { table, settings } = draft.context
  const unit = allowedUnitForTyped(table, settings, draft.startUnit, item.typedUnits) ?? draft.startUnit
  return draft.with({ unit }).readAgain(() => unit !== draft.unit)
}

/** A group's model as a new array, so that a framework tracks each entry. A form library may start a field at `''`. */
export function listOf(value: unknown): Stored[] | undefined {
  if (value === undefined) return
  if (value === null || value === '') return []
  if (!Array.isArray(value)) return throwExpected('an array of amounts', value)
  return Array.from(value, (entry) => entry ?? null)
}

export function createGroupLayout(shape: GroupShape): Layout {
  /** Whether the application last wrote a blank group as `null`, rather than as an array of nulls. */
  let isBlankNull: boolean | undefined
  return {
    order: shape.order,
    applyTypedUnit,
    distribute: (draft) => distribute(shape, draft),
    normaliseProps(props) {
      if (props.view) throwExpected('a kind, as a view holds only one amount', props.view)
      shape.checkProps?.(tableFor(props), props)
      const [value, defaultValue] = [listOf(props.value), listOf(props.defaultValue)]
      isBlankNull ??= !listOf(props.value ?? props.defaultValue)?.length
      if (value?.every((entry) => entry === null)) isBlankNull = value.length === 0
      return { ...props, value, defaultValue } as never
    },
    entriesOf(value, settings) {
      const entries = (value ?? []) as Stored[]
      return Array.from({ length: sizeOf(shape, settings) }, (_, index) => entries[index] ?? null)
    },
    toValue(entries, settings) {
      // `null` is written only if the group would still have the same number of boxes.
      const mayBeNull = isBlankNull && !shape.order && shape.size(0, settings) === entries.length
      return mayBeNull && entries.every((entry) => entry === null) ? null : entries
    },
  }
}
