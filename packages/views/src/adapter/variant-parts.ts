import type { PartsState } from '../field/boxes/describe-boxes.js'
import { BETWEEN_BOXES } from '../field/control.js'
import type { SliderState } from '../field/slider/describe-slider.js'
import { DEFAULT_LOCALE } from '../text/locale.js'
import {
  boxAttributes,
  fieldParts,
  fieldsetRoot,
  type FieldParts,
  type GivenAttributes,
  type PartAttributes,
  type PartsProps,
} from './field-parts.js'

/** The props of `QuantityInput` that mean nothing to boxes, and those that mean nothing to a slider. */
export type NotForParts = 'preview' | 'unitChange' | 'stepper'
export type NotForSlider = NotForParts | 'wheel' | 'reader' | 'keepRefused' | 'unitLabel'

export type SharedParts = Pick<FieldParts, 'root' | 'label' | 'value' | 'drawn' | 'hint' | 'error'>

export interface BoxesParts extends SharedParts, Pick<FieldParts, 'select'> {
  readonly boxes: readonly { readonly input: PartAttributes; readonly text: string; readonly label: string }[]
}

export interface SliderParts extends SharedParts, Pick<FieldParts, 'input'> {
  /** It goes after the input. Unstyled and before it, its changing width would move the track under the pointer. */
  readonly amount: PartAttributes
}

/** Here the unit is in the input's name or value, so it is no part of the description. */
export function withoutUnit({ input, unit }: FieldParts): PartAttributes {
  const others = `${input['aria-describedby']}`.replace(`${unit.id}`, '').trim()
  return { ...input, 'aria-describedby': others || undefined }
}

/** The attributes of `QuantityPartsInput`. Its root is a `<fieldset>`, and each box's id starts with `id`. */
export function boxesParts(
  state: PartsState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): BoxesParts {
  const text = state.boxes.map((box) => box.text).join(BETWEEN_BOXES)
  const parts = fieldParts({ ...state, text }, id, props, given)
  return {
    ...parts,
    root: fieldsetRoot(parts, 'parts', given),
    // The boxes are those of the unit that was drawn, whatever is picked while no script runs.
    select: { ...parts.select, name: undefined, form: '' },
    boxes: state.boxes.map((box, index) => ({
      text: box.text,
      label: box.label,
      input: {
        ...withoutUnit(parts),
        id: `${id}-${index}`,
        ...boxAttributes(given, index, box.inputMode),
        autoComplete: 'off',
        'aria-label': box.name,
        // `required` would demand every box.
        required: false,
        'aria-required': state.required ? 'true' : undefined,
      },
    })),
  }
}

/** The attributes of `QuantitySlider`, apart from the input's value. */
export function sliderParts(
  state: SliderState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): SliderParts {
  const { range, rangeUnit } = state
  const drawn = { ...state, text: range.value, unit: rangeUnit ?? state.unit, locale: DEFAULT_LOCALE }
  const parts = fieldParts(drawn, id, { ...props, isStatic: props.isStatic && !!rangeUnit }, given)
  return {
    ...parts,
    root: { ...parts.root, 'data-unitfield': 'slider' },
    input: {
      // These come before `type`, or the input would first fit its value into 0 to 100.
      min: range.min,
      max: range.max,
      step: range.step,
      ...withoutUnit(parts),
      type: 'range',
      autoComplete: 'off',
      // A range input has neither.
      required: false,
      readOnly: false,
      'aria-valuetext': state.amountInWords,
      'aria-readonly': state.readonly ? 'true' : undefined,
    },
    // The input speaks the amount itself.
    amount: { 'data-part': 'value', 'aria-hidden': 'true' },
  }
}
