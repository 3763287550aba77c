import { editableText, precisionFor, split } from '../../text/format.js'
import { readText } from '../../text/parse.js'
import { roundedIn } from '../../text/precision.js'
import { smallest, type Table } from '../../units/table.js'
import { inputModeFor } from '../describe.js'
import { unitLabel } from '../source.js'
import type { FieldState } from '../types.js'
import { BETWEEN_BOXES, inOneBox, type BoxesProps } from './read-boxes.js'

export interface PartsState extends FieldState {
  /** One for each part of the display unit. */
  readonly boxes: readonly {
    readonly text: string
    /** The part's symbol, and its name. */
    readonly label: string
    readonly name: string
    readonly inputMode: FieldState['inputMode']
  }[]
}

/** Shares out the amount as the field has rounded it, so that the boxes keep to its limits too. */
function textsOf(table: Table, { text, unit }: FieldState, settings: BoxesProps): string[] {
  const parts = table.parts(unit)
  const typed = text.split(BETWEEN_BOXES)
  if (typed.length === parts.length) return typed
  const options = { ...settings, unit }
  const read = readText(table, text, options)
  const quantity = read.ok && read.quantity
  const rounded = quantity && roundedIn(table, quantity, smallest(parts))
  if (!rounded) return parts.map((_, index) => (index === 0 ? inOneBox(text) : ''))

  const keepsToPrecision = editableText(table, quantity, options) === text
  const sizes = split(rounded, parts)
  const signAt = rounded.value < 0 ? sizes.findIndex(Boolean) : -1
  return sizes.map((size, index) =>
    editableText(
      table,
      { value: index === signAt ? -size : size, unit: parts[index]!.id },
      {
        locale: settings.locale,
        precision: keepsToPrecision && index === parts.length - 1 ? precisionFor(unit, settings) : undefined,
      },
    ),
  )
}

export function describeBoxes(table: Table, state: FieldState, settings: BoxesProps): PartsState {
  const parts = table.parts(state.unit)
  const texts = textsOf(table, state, settings)
  // The number pad is what boxes are for. So with no `min`, only a thermometer's scale is thought to need a minus.
  const min = settings.min ?? (table.units.some((unit) => unit.definition.offset) ? undefined : 0)
  return {
    ...state,
    boxes: parts.map(({ id }, index) => ({
      text: texts[index]!,
      label: parts.length > 1 ? unitLabel(table, id, settings) : state.unitLabel,
      name: unitLabel(table, id, settings, true),
      inputMode: inputModeFor(table, id, {
        ...settings,
        min,
        reader: settings.boxReader,
        byUnit: undefined,
        precision: index === parts.length - 1 ? precisionFor(state.unit, settings) : undefined,
      }),
    })),
  }
}
