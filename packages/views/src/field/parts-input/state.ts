import { precisionFor } from '../../text/format.js'
import { getFieldState, inputModeFor } from '../core/state.js'
import type { Editor } from '../core/editor.js'
import { unitLabel } from '../core/settings.js'
import type { AnyFieldProps, FieldState } from '../types.js'
import type { ControllerOptions } from '../core/controller.js'
import { ONE_AMOUNT } from '../core/draft.js'
import { distributeParts, PARTS_FORMAT } from './format.js'
import { findUnreadableBox } from './parse.js'

/**
 * Everything needed to render a box for each part of a mixed unit.
 * @example
 * const labelsOf = (state: PartsState) => state.boxes.map((box) => box.label)
 */
export interface PartsState<U extends string = string> extends FieldState<U> {
  /** One for each part of the display unit. */
  readonly boxes: readonly {
    readonly text: string
    /** `label` is the part's symbol, and `name` is its name in words. */
    readonly label: string
    readonly name: string
    readonly inputMode: FieldState['inputMode']
    /** The field's error, if this box is at fault. All the boxes are, if the amount is out of range or missing. */
    readonly error: FieldState['error']
    /** The field's validity, on the first box that is at fault. */
    readonly validity: FieldState['validity']
  }[]
}

function getPartsState(editor: Editor, settings: AnyFieldProps): PartsState {
  const { table } = editor
  const state = getFieldState(editor, settings)
  const parts = table.parts(state.unit)
  const texts = editor.boxes[0]!.inputTexts
  const unreadable = state.validity
    ? findUnreadableBox(texts, { table, unit: state.unit, settings })
    : undefined
  // Separate boxes exist so that the number pad is enough. With no `min`, only temperatures are assumed to need a
  // minus key.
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

/** What the component and the headless control share. */
export const PARTS_OPTIONS: ControllerOptions<PartsState> = {
  inputFormat: PARTS_FORMAT,
  getState: getPartsState,
  fixedProps: { preview: false, stepper: false, unitChange: 'convert' },
  createLayout: () => ({ ...ONE_AMOUNT, distribute: distributeParts }),
}
