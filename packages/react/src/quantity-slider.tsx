import {
  createSlider,
  sliderParts,
  type NotForSlider,
  type SliderLimits,
  type SliderState,
  type UnitName,
} from '@unitfield/views/adapter'
import { SLIDER_PROPS } from '@unitfield/views/internal'
import type { ComponentProps, ComponentPropsWithRef, CSSProperties, ReactNode } from 'react'
import { withRef } from './elements.js'
import { renderDescriptions, renderMarkers } from './markup.js'
import { useFieldComponent, type FieldComponentProps } from './use-field-component.js'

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
>(props: QuantitySliderProps<U, ModelUnit, Given>): ReactNode {
  const { own, attributes, id, state, input } = useFieldComponent<SliderState, ComponentProps<'input'>>(
    createSlider,
    props,
    SLIDER_PROPS,
  )
  const parts = sliderParts(state, id, own, attributes)

  return (
    <div {...own.rootProps} {...parts.root}>
      {own.label && (
        <label {...parts.label} htmlFor={id}>
          {own.label}
        </label>
      )}
      <div data-part="track" style={parts.trackStyle as CSSProperties}>
        <input {...attributes} {...parts.input} ref={input} defaultValue={state.range.value} />
        {renderMarkers(parts)}
        {parts.value && <input {...parts.value} />}
        {parts.drawn && <input {...parts.drawn} />}
      </div>
      <span {...parts.amount}>{state.amountText}</span>
      {own.hint && <div {...parts.hint}>{own.hint}</div>}
      <div {...parts.error}>{state.error?.message ?? own.error}</div>
      {renderDescriptions(parts)}
    </div>
  )
}

/**
 * A range input that moves on the display unit's grid, with a label and its amount. Its `ref` is the input.
 * @example
 * <QuantitySlider value={heat} onChange={setHeat} kind={Temperature} modelUnit="celsius" min={5} max={30} />
 */
export const QuantitySlider: typeof Slider = /* @__PURE__ */ withRef(Slider)
