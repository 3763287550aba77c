import type { PartsState } from '../parts-input/state.js'
import { BETWEEN_BOXES } from '../core/input-format.js'
import type { SliderState } from './state.js'
import type { FieldState } from '../types.js'
import { DEFAULT_LOCALE } from '../../text/locale.js'
import {
  boxAttributes,
  describedBy,
  fieldParts,
  fieldsetRoot,
  type FieldParts,
  type GivenAttributes,
  type PartAttributes,
  type PartsProps,
} from '../core/attributes.js'

/** The props of `QuantityInput` that mean nothing to boxes, and those that mean nothing to a slider. */
export type NotForParts = 'preview' | 'unitChange' | 'stepper'
export type NotForSlider = NotForParts | 'wheel' | 'reader' | 'keepRefused' | 'unitLabel'

export type SharedParts = Pick<
  FieldParts,
  'root' | 'label' | 'value' | 'drawn' | 'hint' | 'error' | 'descriptions'
>

export interface BoxesParts extends SharedParts, Pick<FieldParts, 'select'> {
  readonly boxes: readonly { readonly input: PartAttributes; readonly text: string; readonly label: string }[]
}

export interface SliderParts extends SharedParts, Pick<FieldParts, 'input'> {
  /** The filled stretch of the track, from 0 to 1, for the stylesheet. */
  readonly trackStyle: Readonly<Record<'--uf-low' | '--uf-high', string>>
  readonly markers: readonly TrackMarker[]
  /** It goes after the input. Unstyled and before it, its changing width would move the track under the pointer. */
  readonly amount: PartAttributes
}

/** A thumb or a tick that is laid over a slider's track. Screen readers get the same from the inputs. */
export interface TrackMarker {
  readonly attributes: PartAttributes
  readonly style: Readonly<Record<'--uf-at', string>>
  readonly text: string
}

/** A label this near to an end of the track is aligned to that end, or it would stick out. */
const NEAR_END = 0.05

/** How far along the track a position is, from 0 to 1. */
export const shareOf = (position: number, { min, max }: Pick<SliderState, 'min' | 'max'>): number =>
  (position - min) / (max - min || 1)

export const ticksOf = (state: Pick<SliderState, 'min' | 'max' | 'marks'>): TrackMarker[] =>
  state.marks.map(({ position, label }) => {
    const share = shareOf(position, state)
    const edge = share < NEAR_END ? 'start' : share > 1 - NEAR_END ? 'end' : undefined
    return {
      attributes: { 'data-part': 'tick', 'data-edge': edge, 'aria-hidden': 'true' },
      style: { '--uf-at': `${share}` },
      text: label,
    }
  })

/** Whether a box is marked as invalid along with its control. The application's own error is every box's. */
export const isAtFault = (state: FieldState, box: Pick<FieldState, 'error'>): boolean =>
  !!box.error || !state.error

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
      ...parts.input,
      'aria-describedby': describedBy(state, id, props, given, { hasUnit: false, hasError: true }),
      type: 'range',
      autoComplete: 'off',
      // A range input has neither.
      required: false,
      readOnly: false,
      'aria-valuetext': state.amountInWords,
      'aria-readonly': state.readonly ? 'true' : undefined,
    },
    trackStyle: { '--uf-low': '0', '--uf-high': `${shareOf(state.position, state)}` },
    markers: ticksOf(state),
    // The input speaks the amount itself.
    amount: { 'data-part': 'value', 'aria-hidden': 'true' },
  }
}
