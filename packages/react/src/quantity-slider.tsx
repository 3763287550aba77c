import {
  SLIDER,
  type NotForSlider,
  type SliderChange,
  type SliderLimits,
  type UnitName,
} from '@unitfield/views/internal'
import type { ComponentPropsWithRef, CSSProperties, ReactNode } from 'react'
import type { NeedsKindOrView, WithSliderHandlers } from './checked-props.js'
import { withRef } from './elements.js'
import { renderMarkers, useFieldComponent, type FieldComponentProps } from './use-field-component.js'

/**
 * The props of `QuantitySlider`, for a component that wraps it.
 * @example
 * const props: QuantitySliderProps = { kind: Length, min: 0, max: { value: 2, unit: 'metre' } }
 */
export type QuantitySliderProps<
  U extends string = string,
  ModelUnit = undefined,
  Given extends string = U,
> = Omit<FieldComponentProps<U, ModelUnit, Given, false, ComponentPropsWithRef<'input'>>, NotForSlider> &
  SliderLimits<U, ModelUnit, Given>

function Slider<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Value = unknown,
  PassedKind = never,
  PassedView = never,
>(
  props: WithSliderHandlers<
    QuantitySliderProps<U, ModelUnit, Given>,
    Value,
    SliderChange<U, ModelUnit, Value>
  > &
    NeedsKindOrView<PassedKind, PassedView>,
): ReactNode {
  const { state, parts, input, hiddenInputs, frame } = useFieldComponent(SLIDER, props)
  return frame(
    <>
      <div data-part="track" style={parts.trackStyle as CSSProperties}>
        {input(parts.input, state.range.value)}
        {renderMarkers(parts)}
        {hiddenInputs}
      </div>
      <span {...parts.amount}>{state.amountText}</span>
    </>,
  )
}

/**
 * A range input that moves on the display unit's grid, with a label and its amount. Its `ref` is the input.
 * @example
 * <QuantitySlider value={heat} onChange={setHeat} kind={Temperature} modelUnit="celsius" min={5} max={30} />
 */
export const QuantitySlider: typeof Slider = /* @__PURE__ */ withRef(Slider)
