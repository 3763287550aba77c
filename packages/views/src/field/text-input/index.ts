import type { ComponentDefinition } from '../core/definition.js'
import { SINGLE_INPUT } from '../core/input-format.js'
import { getFieldState } from '../core/state.js'
import type { FieldState } from '../types.js'
import { getTextInputParts, type TextInputParts } from './attributes.js'
import { bindComponentInput } from './dom.js'

/** `QuantityInput`. Attach it to the text input. */
export const TEXT_INPUT: ComponentDefinition<FieldState, TextInputParts> = {
  inputFormat: SINGLE_INPUT,
  getState: getFieldState,
  bind: bindComponentInput,
  props: [],
  getParts: getTextInputParts,
}
