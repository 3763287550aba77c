import { DEFAULT_LOCALE } from '../../text/locale.js'
import {
  describedBy,
  getInputParts,
  type ControlParts,
  type GivenAttributes,
  type InputParts,
  type PartAttributes,
  type PartsProps,
  type TextElement,
} from '../core/attributes.js'
import type { SliderState } from './state.js'

/** A thumb or a tick that is laid over the track. Screen readers get the same information from the inputs. */
export interface TrackMarker extends TextElement {
  readonly style: Readonly<Record<'--uf-at', string>>
}

/** The parts that both sliders have. */
export interface TrackParts extends ControlParts {
  /** The filled stretch of the track, from 0 to 1, for the stylesheet. */
  readonly trackStyle: Readonly<Record<'--uf-low' | '--uf-high', string>>
  readonly markers: readonly TrackMarker[]
  /** The amount. Render it after the track: before it, in an unstyled page, its changing width would move the track. */
  readonly amount: PartAttributes
}

export interface SliderParts extends TrackParts, Pick<InputParts, 'input'> {}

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

export function getSliderParts(
  state: SliderState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): SliderParts {
  const { range, rangeUnit } = state
  // Before hydration, the form submits the range input's own number, which is in `rangeUnit` and has no locale.
  const submitted = { ...state, text: range.value, unit: rangeUnit ?? state.unit, locale: DEFAULT_LOCALE }
  const parts = getInputParts(submitted, id, { ...props, isStatic: props.isStatic && !!rangeUnit }, given)
  return {
    ...parts,
    preview: undefined,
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
      // A range input supports neither `required` nor `readonly`.
      required: false,
      readOnly: false,
      'aria-valuetext': state.amountInWords,
      'aria-readonly': state.readonly ? 'true' : undefined,
    },
    trackStyle: { '--uf-low': '0', '--uf-high': `${shareOf(state.position, state)}` },
    markers: ticksOf(state),
    // Screen readers get the amount from the input's `aria-valuetext`.
    amount: { 'data-part': 'value', 'aria-hidden': 'true' },
  }
}
