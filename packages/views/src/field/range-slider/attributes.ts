import {
  boxAttributes,
  fieldsetParts,
  type GivenAttributes,
  type PartAttributes,
  type PartsProps,
} from '../core/attributes.js'
import { BOX_SEPARATOR } from '../core/input-format.js'
import { getSliderParts, shareOf, ticksOf, type SliderParts, type TrackParts } from '../slider/attributes.js'
import type { RangeSliderState } from './state.js'

export interface RangeSliderParts extends TrackParts {
  readonly thumbs: readonly { readonly input: PartAttributes; readonly value: string }[]
}

export function getRangeSliderParts(
  state: RangeSliderState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): RangeSliderParts {
  const { boxes } = state
  // Before hydration, the form submits the numbers of both inputs.
  const value = boxes.map((box) => box.range.value).join(BOX_SEPARATOR)
  const thumbs = boxes.map((box) =>
    getSliderParts(
      { ...state, ...box, range: { ...box.range, value }, error: state.error },
      id,
      props,
      given,
    ),
  )
  const [first] = thumbs as [SliderParts]
  const [low, high] = state.positions.map((position) => `${shareOf(position, state)}`) as [string, string]
  // Each input is clipped to its side of the track, which cuts a thumb that is near the other. These two are whole.
  const wholeThumbs = [low, high].map((share) => ({
    attributes: { 'data-part': 'thumb' },
    style: { '--uf-at': share },
    text: '',
  }))
  return {
    ...first,
    ...fieldsetParts(first, 'range-slider', given),
    trackStyle: { '--uf-low': low, '--uf-high': high },
    markers: [...wholeThumbs, ...ticksOf(state)],
    thumbs: boxes.map((box, index) => ({
      value: box.range.value,
      input: {
        ...thumbs[index]!.input,
        id: `${id}-${index}`,
        ...boxAttributes(given, index),
        'aria-label': box.name,
      },
    })),
  }
}
