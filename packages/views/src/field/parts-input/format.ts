import { editableText, format, precisionFor, split } from '../../text/format.js'
import { readText } from '../../text/parse.js'
import { roundedIn } from '../../text/precision.js'
import { smallest } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import {
  BOX_SEPARATOR,
  withoutRefusalMark,
  type InputFormat,
  type InputTexts,
  type FieldContext,
} from '../core/input-format.js'
import type { Draft } from '../core/draft.js'
import { formatWithinLimits } from '../core/limits.js'
import { unitLabel } from '../core/settings.js'
import { BARE_NUMBER, inOneLine, readBoxes } from './parse.js'

const inFirstBox = (text: string, { table, unit }: FieldContext): InputTexts =>
  table.parts(unit).map((_, index) => (index === 0 ? text : ''))

/** Formats the amount as a single input would, and then splits it, so that the boxes round within the limits too. */
function toTexts(amount: Quantity | null, context: FieldContext): InputTexts {
  const { table, unit, settings } = context
  const parts = table.parts(unit)
  const text = formatWithinLimits(table, amount, unit, settings)
  const options = { ...settings, unit }
  const read = parts.length > 1 ? readText(table, text, options) : undefined
  const quantity = read?.ok && read.quantity
  const rounded = quantity && roundedIn(table, quantity, parts)
  if (!rounded) return inFirstBox(text, context)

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

/** Joins the boxes' texts, and adds its part's unit to each bare number. */
function withUnits(inputTexts: InputTexts, { table, unit, settings }: FieldContext): string {
  const parts = table.parts(unit)
  const named = (text: string, index: number): string =>
    parts.length > 1 && BARE_NUMBER.test(text)
      ? `${text.trim()} ${unitLabel(table, parts[index]!.id, settings)}`
      : text
  return inputTexts
    .map((text, index) => text.trim() && named(text, index))
    .filter(Boolean)
    .join(' ')
}

/** A box for each part of the display unit. */
export const PARTS_FORMAT: InputFormat = {
  read: readBoxes,
  toTexts,
  convertRefused: (inputTexts, from, to) => inFirstBox(withUnits(inputTexts, from), to),

  split(text, context) {
    const texts = text.split(BOX_SEPARATOR)
    return texts.length === context.table.parts(context.unit).length
      ? texts
      : inFirstBox(inOneLine(withoutRefusalMark(text).split(BOX_SEPARATOR)), context)
  },

  join(inputTexts, quantity, { table, unit, settings }) {
    if (table.parts(unit).length === 1) return inputTexts[0] ?? ''
    // An amount that is out of range is formatted with its units, so that a schema can parse it and state the limit.
    return quantity
      ? format(table, quantity, {
          ...settings,
          unit: quantity.unit === smallest(table.parts(unit)).id ? unit : quantity.unit,
          precision: undefined,
          byUnit: undefined,
          clock: false,
          grouping: false,
        })
      : inputTexts.join(BOX_SEPARATOR)
  },
}

/** Splits an amount that was typed with units, such as `180 cm`, among the boxes. */
export function distributeParts(draft: Draft): Draft {
  const [item] = draft.items
  const namesUnit =
    item?.inputTexts.length !== 1 && item?.inputTexts.some((text) => text && !BARE_NUMBER.test(text))
  if (!namesUnit || !item?.quantity || item.isUnparsed || draft.refuses(item)) return draft
  return draft.withItem(0, {
    ...item,
    inputTexts: toTexts(item.quantity, draft.context),
    undoTracker: undefined,
  })
}
