import { SLIDER, type NotForSlider, type SliderLimits, type UnitName } from '@unitfield/views/internal'
import { h, type InputHTMLAttributes } from 'vue'
import type { Instance } from './component.js'
import { fieldComponent, renderMarkers } from './field-component.js'
import type { FieldComponentProps, FieldExposed } from './field-props.js'

/**
 * The props of `QuantitySlider`, for a component that wraps it.
 * @example
 * const props: QuantitySliderProps = { kind: Length, min: 0, max: { value: 2, unit: 'metre' } }
 */
export type QuantitySliderProps<
  U extends string = string,
  ModelUnit = undefined,
  Given extends string = U,
> = Omit<FieldComponentProps<U, ModelUnit, Given, false>, NotForSlider> & SliderLimits<U, ModelUnit, Given>

/**
 * A range input that moves on the display unit's grid, with a label and its amount. Bind `v-model`, or give it a `view`.
 * @example
 * <QuantitySlider v-model="heat" :kind="Temperature" model-unit="celsius" :min="5" :max="30" label="Heat" />
 */
export const QuantitySlider: new <
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
>(
  props: QuantitySliderProps<U, ModelUnit, Given>,
) => Instance<QuantitySliderProps<U, ModelUnit, Given>, Omit<InputHTMLAttributes, 'value'>> & FieldExposed =
  /* @__PURE__ */ fieldComponent('QuantitySlider', SLIDER, ({ state, parts, input, hiddenInputs }) => [
    h('div', { key: 'track', 'data-part': 'track', style: parts.trackStyle }, [
      input(parts.input, state.range.value),
      renderMarkers(parts),
      hiddenInputs,
    ]),
    h('span', parts.amount, state.amountText),
  ])
