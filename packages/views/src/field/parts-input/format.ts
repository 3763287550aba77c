import { editableText, format, precisionFor, split } from '../../text/format.js'
import { readText } from '../../text/parse.js'
import { roundedIn } from '../../text/precision.js'
import { smallest } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { BETWEEN_BOXES, type Control, type InputTexts, type FieldContext } from '../core/input-format.js'
import type { Draft } from '../core/draft.js'
import { faithfulText } from '../core/limits.js'
import { unitLabel } from '../core/settings.js'
import { BARE_NUMBER, inOneLine, readBoxes } from './parse.js'

const inFirstBox = (text: string, { table, unit }: FieldContext): InputTexts =>
  table.parts(unit).map((_, index) => (index === 0 ? text : ''))

/** Shares out the amount as one box would have rounded it, so that the boxes keep to the limits too. */
function show(amount: Quantity | null, place: FieldContext): InputTexts {
  const { table, unit, settings } = place
  const parts = table.parts(unit)
  const text = faithfulText(table, amount, unit, settings)
  const options = { ...settings, unit }
  const read = parts.length > 1 ? readText(table, text, options) : undefined
  const quantity = read?.ok && read.quantity
  const rounded = quantity && roundedIn(table, quantity, parts)
  if (!rounded) return inFirstBox(text, place)

  const sizes = split(rounded, parts)
  const precision = precisionFor(unit, settings)
  const last = { value: sizes.at(-1)!, unit: smallest(parts).id }
  // The precision may pad the last box or make it a fraction, but must not round it a second time.
  const keepsToPrecision =
    editableText(table, quantity, options) === text &&
    roundedIn(table, last, [smallest(parts)], precision)?.value === last.value
  const texts = sizes.map((size, index) =>
    editableText(
      table,
      { value: size, unit: parts[index]!.id },
      {
        locale: settings.locale,
        precision: keepsToPrecision && index === parts.length - 1 ? precision : undefined,
      },
    ),
  )
  // The sign belongs to the whole amount, so it stands first even before a zero.
  return rounded.value < 0 ? texts.with(0, `-${texts[0]}`) : texts
}

/** The boxes' texts as one, in which each bare number names its part. */
function withUnits(entry: InputTexts, { table, unit, settings }: FieldContext): string {
  const parts = table.parts(unit)
  const named = (text: string, index: number): string =>
    parts.length > 1 && BARE_NUMBER.test(text)
      ? `${text.trim()} ${unitLabel(table, parts[index]!.id, settings)}`
      : text
  return entry
    .map((text, index) => text.trim() && named(text, index))
    .filter(Boolean)
    .join(' ')
}

/** A box for each part of the display unit. */
export const BOXES: Control = {
  read: readBoxes,
  show,
  carry: (entry, from, to) => inFirstBox(withUnits(entry, from), to),

  split(text, place) {
    const texts = text.split(BETWEEN_BOXES)
    return texts.length === place.table.parts(place.unit).length
      ? texts
      : inFirstBox(inOneLine(text.replace(/;\t$/, '').split(BETWEEN_BOXES)), place)
  },

  join(entry, quantity, { table, unit, settings }) {
    if (table.parts(unit).length === 1) return entry[0] ?? ''
    // An amount out of range is written out, so that a schema can say so without knowing the boxes.
    return quantity
      ? format(table, quantity, {
          ...settings,
          unit: quantity.unit === smallest(table.parts(unit)).id ? unit : quantity.unit,
          precision: undefined,
          byUnit: undefined,
          clock: false,
          grouping: false,
        })
      : entry.join(BETWEEN_BOXES)
  },
}

/** An acceptable amount that names its units is shared out among the boxes. */
export function spreadParts(draft: Draft): Draft {
  const [item] = draft.items
  const namesUnit = item?.entry.length !== 1 && item?.entry.some((text) => text && !BARE_NUMBER.test(text))
  if (!namesUnit || !item?.quantity || item.isUnread || draft.refuses(item)) return draft
  return draft.withItem(0, { ...item, entry: show(item.quantity, draft.place), trail: undefined })
}
