import { BETWEEN_BOXES } from '../core/input-format.js'
import type { GroupState } from './state.js'
import type { RangeSliderState } from '../range-slider/state.js'
import { DEFAULT_LOCALE } from '../../text/locale.js'
import {
  boxAttributes,
  describedBy,
  textHasUnits,
  fieldParts,
  fieldsetRoot,
  type FieldParts,
  type GivenAttributes,
  type PartAttributes,
  type PartsProps,
} from '../core/attributes.js'
import {
  isAtFault,
  shareOf,
  sliderParts,
  ticksOf,
  type SharedParts,
  type SliderParts,
} from '../slider/attributes.js'

export interface GroupParts extends SharedParts, Pick<FieldParts, 'select' | 'unit'> {
  readonly boxes: readonly {
    readonly name: string
    readonly text: string
    readonly input: PartAttributes
    /** A label beside the box. It is always hidden, as the group names its unit once. */
    readonly unit: PartAttributes
  }[]
  /** The error to show. It starts with the name of the box at fault. */
  readonly message: string | undefined
}

export interface RangeSliderParts extends SharedParts, Pick<SliderParts, 'trackStyle' | 'markers'> {
  readonly thumbs: readonly { readonly input: PartAttributes; readonly value: string }[]
  readonly amount: PartAttributes
  readonly message: string | undefined
}

function messageOf({ boxes }: GroupState): string | undefined {
  const box = boxes.find(({ error }) => error)
  return box && `${box.name}: ${box.error!.message}`
}

/** The attributes of `DimensionsInput` and `QuantityRangeInput`. Its root is a `<fieldset>`, and each box's id starts with `id`. */
export function groupParts(
  state: GroupState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): GroupParts {
  const parts = fieldParts(state, id, props, given)
  const { input } = parts
  return {
    ...parts,
    root: fieldsetRoot(parts, 'group', given),
    message: messageOf(state),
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
        unit: { ...parts.unit, hidden: true },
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

/** The attributes of `QuantityRangeSlider`. Its root is a `<fieldset>`, and each input's id starts with `id`. */
export function rangeSliderParts(
  state: RangeSliderState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): RangeSliderParts {
  const { boxes } = state
  const { rangeUnit } = boxes[0]!
  const thumbs = boxes.map((box) => sliderParts({ ...state, ...box, error: state.error }, id, props, given))
  const text = boxes.map((box) => box.range.value).join(BETWEEN_BOXES)
  const { drawn, descriptions } = fieldParts(
    { ...state, text, unit: rangeUnit ?? state.unit, locale: DEFAULT_LOCALE },
    id,
    { ...props, isStatic: props.isStatic && !!rangeUnit },
    given,
  )
  const [low, high] = state.positions.map((position) => `${shareOf(position, state)}`) as [string, string]
  // Each input is clipped to its side of the track, which cuts a thumb that is near the other. These two are whole.
  const wholeThumbs = [low, high].map((share) => ({
    attributes: { 'data-part': 'thumb' },
    style: { '--uf-at': share },
    text: '',
  }))
  return {
    ...thumbs[0]!,
    drawn,
    descriptions,
    root: fieldsetRoot(thumbs[0]!, 'range-slider', given),
    message: messageOf(state),
    trackStyle: { '--uf-low': low, '--uf-high': high },
    markers: [...wholeThumbs, ...ticksOf(state)],
    thumbs: thumbs.map(({ input }, index) => ({
      value: boxes[index]!.range.value,
      input: {
        ...input,
        id: `${id}-${index}`,
        ...boxAttributes(given, index),
        'aria-label': boxes[index]!.name,
      },
    })),
  }
}
