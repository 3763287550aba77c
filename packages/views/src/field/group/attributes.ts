import {
  boxAttributes,
  describedBy,
  fieldsetParts,
  getInputParts,
  isAtFault,
  textHasUnits,
  type ControlParts,
  type GivenAttributes,
  type InputParts,
  type PartAttributes,
  type PartsProps,
} from '../core/attributes.js'
import type { GroupState } from './state.js'

export interface GroupParts extends ControlParts, Pick<InputParts, 'unit'> {
  readonly boxes: readonly { readonly name: string; readonly text: string; readonly input: PartAttributes }[]
}

export function getGroupParts(
  state: GroupState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): GroupParts {
  const parts = getInputParts(state, id, props, given)
  const { input } = parts
  return {
    ...parts,
    ...fieldsetParts(parts, 'group', given),
    unit: {
      ...parts.unit,
      hidden: state.units.length > 0 || state.boxes.every(({ text }) => textHasUnits(state.unit, text)),
    },
    boxes: state.boxes.map((box, index) => {
      const { name, text } = box
      const hasError = isAtFault(state, box)
      return {
        name,
        text,
        input: {
          ...input,
          id: `${id}-${index}`,
          ...boxAttributes(given, index, state.inputMode),
          autoComplete: 'off',
          'aria-label': name,
          'aria-describedby': describedBy(state, id, props, given, {
            hasUnit: !textHasUnits(state.unit, text),
            hasError,
          }),
          'aria-invalid': hasError ? input['aria-invalid'] : undefined,
          // `required` would demand both ends of a range.
          required: false,
          'aria-required': state.required ? 'true' : undefined,
        },
      }
    }),
  }
}
