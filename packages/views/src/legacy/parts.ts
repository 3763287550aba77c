// The released attributes. Their markup has no hidden descriptions, so the visible unit and message describe the input.
import type { GivenAttributes, InputParts, PartAttributes, PartsProps } from '../field/core/attributes.js'
import { textHasUnits } from '../field/core/attributes.js'
import type { FieldState } from '../field/types.js'
import * as current from '../internal/index.js'
import type {
  ControlParts,
  GroupState,
  PartsState,
  RangeSliderState,
  SliderState,
} from '../internal/index.js'

interface SharedParts extends Pick<ControlParts, 'root' | 'label' | 'hint' | 'error'> {
  readonly value?: PartAttributes
  readonly drawn?: PartAttributes
}

interface FieldParts extends SharedParts, Pick<InputParts, 'input' | 'unit' | 'select'> {
  readonly preview: PartAttributes
  readonly buttons?: readonly PartAttributes[]
}

export interface BoxesParts extends SharedParts, Pick<current.PartsInputParts, 'select' | 'boxes'> {}
export interface SliderParts extends SharedParts, Pick<current.SliderParts, 'input' | 'amount'> {}
export interface RangeSliderParts
  extends SharedParts, Pick<current.RangeSliderParts, 'thumbs' | 'amount' | 'trackStyle' | 'message'> {}
export interface GroupParts extends SharedParts, Pick<ControlParts, 'select' | 'message'> {
  readonly boxes: readonly (current.GroupParts['boxes'][number] & { readonly unit: PartAttributes })[]
}

type Arguments<State> = [state: State, id: string, props: PartsProps, given: GivenAttributes]

function releasedParts<State extends FieldState, Parts extends ControlParts>(
  { getParts }: current.ComponentDefinition<State, Parts>,
  [state, id, props, given]: Arguments<State>,
): Parts & SharedParts {
  const parts = getParts({ ...state, errorInWords: state.error?.message ?? '' }, id, props, given)
  const [value, drawn] = parts.hiddenInputs
  return { ...parts, label: { 'data-part': 'label', id: parts.label.id }, value, drawn }
}

export const signOf = (button: PartAttributes): string => (button['data-part'] === 'increase' ? '+' : '−')

export function fieldParts(
  state: FieldState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): FieldParts {
  const parts = releasedParts(current.TEXT_INPUT, [state, id, { ...props, preview: true }, given])
  return {
    ...parts,
    unit: { ...parts.unit, id: `${id}-unit` },
    preview: parts.preview!.attributes,
    buttons: state.buttons && parts.buttons.map((button) => button.attributes),
  }
}

export function groupParts(
  state: GroupState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): GroupParts {
  const parts = releasedParts(current.DIMENSIONS_INPUT, [state, id, props, given])
  const isPickedWithoutScript = !!parts.select.name && state.units.length > 0
  const boxes = parts.boxes.map((box, index) => ({
    ...box,
    unit: {
      ...parts.unit,
      id: index === 0 ? `${id}-unit` : undefined,
      hidden: isPickedWithoutScript || textHasUnits(state.unit, box.text),
    },
  }))
  return { ...parts, boxes }
}

export const boxesParts = (
  state: PartsState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): BoxesParts => releasedParts(current.PARTS_INPUT, [state, id, props, given])

export const sliderParts = (
  state: SliderState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): SliderParts => releasedParts(current.SLIDER, [state, id, props, given])

export const rangeSliderParts = (
  state: RangeSliderState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): RangeSliderParts => releasedParts(current.RANGE_SLIDER, [state, id, props, given])
