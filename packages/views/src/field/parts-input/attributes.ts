import {
  boxAttributes,
  describedBy,
  fieldsetParts,
  getInputParts,
  isAtFault,
  type ControlParts,
  type GivenAttributes,
  type PartAttributes,
  type PartsProps,
} from '../core/attributes.js'
import { BOX_SEPARATOR } from '../core/input-format.js'
import type { PartsState } from './state.js'

export interface PartsInputParts extends ControlParts {
  readonly boxes: readonly { readonly input: PartAttributes; readonly text: string; readonly label: string }[]
}

export function getPartsInputParts(
  state: PartsState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): PartsInputParts {
  const text = state.boxes.map((box) => box.text).join(BOX_SEPARATOR)
  const parts = getInputParts({ ...state, text }, id, props, given)
  return {
    ...parts,
    ...fieldsetParts(parts, 'parts', given),
    // Before hydration a pick of unit does not change the boxes, so the form must not submit it.
    select: { ...parts.select, name: undefined },
    boxes: state.boxes.map((box, index) => ({
      text: box.text,
      label: box.label,
      input: {
        ...parts.input,
        id: `${id}-${index}`,
        ...boxAttributes(given, index, box.inputMode),
        autoComplete: 'off',
        'aria-label': box.name,
        'aria-describedby': describedBy(state, id, props, given, {
          hasUnit: false,
          hasError: isAtFault(state, box),
        }),
        'aria-invalid': isAtFault(state, box) ? parts.input['aria-invalid'] : undefined,
        // `required` would demand every box.
        required: false,
        'aria-required': state.required ? 'true' : undefined,
      },
    })),
  }
}
