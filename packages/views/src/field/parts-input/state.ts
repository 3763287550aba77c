import { precisionFor } from '../../text/format.js'
import { describeField, inputModeFor } from '../core/state.js'
import type { Editor } from '../core/editor.js'
import { unitLabel } from '../core/settings.js'
import type { AnyFieldProps, FieldState } from '../types.js'
import { findUnreadableBox } from './parse.js'

/**
 * Everything that there is to draw of a box for each part of a mixed unit.
 * @example
 * const labelsOf = (state: PartsState) => state.boxes.map((box) => box.label)
 */
export interface PartsState<U extends string = string> extends FieldState<U> {
  /** One for each part of the display unit. */
  readonly boxes: readonly {
    readonly text: string
    /** The part's symbol, and its name. */
    readonly label: string
    readonly name: string
    readonly inputMode: FieldState['inputMode']
    /** The field's error, if this box is at fault. All the boxes are, if the amount is out of range or missing. */
    readonly error: FieldState['error']
    /** The field's validity, on the first box that is at fault. */
    readonly validity: FieldState['validity']
  }[]
}

export function describeBoxes(editor: Editor, settings: AnyFieldProps): PartsState {
  const { table } = editor
  const state = describeField(editor, settings)
  const parts = table.parts(state.unit)
  const texts = editor.boxes[0]!.entry
  const unreadable = state.validity
    ? findUnreadableBox(texts, { table, unit: state.unit, settings })
    : undefined
  // The number pad is what boxes are for. So with no `min`, only a thermometer's scale is thought to need a minus.
  const min = settings.min ?? (table.units.some((unit) => unit.definition.offset) ? undefined : 0)
  return {
    ...state,
    boxes: parts.map(({ id }, index) => ({
      text: texts[index] ?? '',
      error: index === (unreadable ?? index) ? state.error : null,
      validity: index === (unreadable ?? 0) ? state.validity : null,
      label: parts.length > 1 ? unitLabel(table, id, settings) : state.unitLabel,
      name: unitLabel(table, id, settings, true),
      inputMode: inputModeFor(table, id, {
        ...settings,
        min,
        byUnit: undefined,
        precision: index === parts.length - 1 ? precisionFor(state.unit, settings) : undefined,
      }),
    })),
  }
}
