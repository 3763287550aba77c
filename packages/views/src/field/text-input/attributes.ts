import {
  getInputParts,
  type GivenAttributes,
  type InputParts,
  type PartsProps,
  type TextElement,
} from '../core/attributes.js'
import type { FieldState } from '../types.js'

export interface TextInputParts extends InputParts {
  /** The buttons of `stepper`: the one that decreases, then the one that increases. */
  readonly buttons: readonly TextElement[]
}

const SIGNS = { decrease: '−', increase: '+' }

export function getTextInputParts(
  state: FieldState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): TextInputParts {
  const parts = getInputParts(state, id, props, given)
  const buttons = Object.entries(state.buttons ?? {}).map(([part, { name, isAtLimit }]) => ({
    text: SIGNS[part as keyof typeof SIGNS],
    attributes: {
      'data-part': part,
      type: 'button',
      // Keyboard users step with the arrow keys in the input.
      tabIndex: '-1',
      disabled: state.disabled || state.readonly,
      // `disabled` at the limit would drop the focus and end a press that is being held.
      'aria-disabled': isAtLimit ? 'true' : undefined,
      'aria-label': name,
      'aria-describedby': props.label ? `${id}-label` : undefined,
    },
  }))
  return Object.assign(parts, { buttons })
}
