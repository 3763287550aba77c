import {
  RANGE_SLIDER,
  type NotForSlider,
  type RangeModel,
  type RangeSliderOptions,
  type SliderLimits,
  type UnitName,
} from '@unitfield/views/internal'
import { h, type FieldsetHTMLAttributes } from 'vue'
import type { Instance } from './component.js'
import { fieldComponent, renderMarkers } from './field-component.js'
import type { GroupComponentProps, GroupExposed } from './group-component.js'

/**
 * The props of `QuantityRangeSlider`, for a component that wraps it.
 * @example
 * const props: QuantityRangeSliderProps = { kind: Length, min: 0, max: '2 m' }
 */
export type QuantityRangeSliderProps<
  U extends string = string,
  ModelUnit = undefined,
  Given extends string = U,
> = Omit<
  GroupComponentProps<U, ModelUnit, Given, false, RangeModel<U, ModelUnit, Given, false>>,
  NotForSlider
> &
  SliderLimits<U, ModelUnit, Given> &
  RangeSliderOptions

/**
 * Two range inputs over one track, with a label and their amounts. Its model is `[low, high]`.
 * @example
 * <QuantityRangeSlider v-model="band" :kind="Temperature" model-unit="celsius" :min="5" :max="30" label="Comfort" />
 */
export const QuantityRangeSlider: new <
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
>(
  props: QuantityRangeSliderProps<U, ModelUnit, Given>,
) => Instance<QuantityRangeSliderProps<U, ModelUnit, Given>, FieldsetHTMLAttributes> & GroupExposed =
  /* @__PURE__ */ fieldComponent(
    'QuantityRangeSlider',
    RANGE_SLIDER,
    ({ state, parts, input, hiddenInputs }) => [
      h('div', { key: 'track', 'data-part': 'track', style: parts.trackStyle }, [
        parts.thumbs.map((thumb, index) => input(thumb.input, thumb.value, index)),
        renderMarkers(parts),
        hiddenInputs,
      ]),
      h('span', parts.amount, state.amountText),
    ],
  )
