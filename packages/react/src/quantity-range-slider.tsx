import {
  createRangeSlider,
  rangeSliderParts,
  type NotForSlider,
  type RangeModel,
  type RangeSliderState,
  type SliderLimits,
  type UnitName,
} from '@unitfield/views/adapter'
import { RANGE_SLIDER_PROPS, type RangeSliderOptions } from '@unitfield/views/internal'
import type { ComponentProps, CSSProperties, ReactNode } from 'react'
import { withRef } from './elements.js'
import type { GroupComponentProps } from './group-props.js'
import { renderDescriptions, renderMarkers } from './markup.js'
import { useFieldComponent } from './use-field-component.js'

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

function RangeSlider<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
>(props: QuantityRangeSliderProps<U, ModelUnit, Given>): ReactNode {
  const { own, attributes, id, state, input } = useFieldComponent<
    RangeSliderState,
    ComponentProps<'fieldset'>
  >(createRangeSlider, props, RANGE_SLIDER_PROPS)
  const parts = rangeSliderParts(state, id, own, attributes)

  return (
    <fieldset {...attributes} {...parts.root}>
      {own.label && <legend {...parts.label}>{own.label}</legend>}
      <div data-part="track" style={parts.trackStyle as CSSProperties}>
        {parts.thumbs.map((thumb, index) => (
          <input
            key={index}
            {...thumb.input}
            ref={index === 0 ? input : undefined}
            defaultValue={thumb.value}
          />
        ))}
        {renderMarkers(parts)}
        {parts.value && <input {...parts.value} />}
        {parts.drawn && <input {...parts.drawn} />}
      </div>
      <span {...parts.amount}>{state.amountText}</span>
      {own.hint && <div {...parts.hint}>{own.hint}</div>}
      <div {...parts.error}>{parts.message ?? own.error}</div>
      {renderDescriptions(parts)}
    </fieldset>
  )
}

/**
 * Two range inputs over one track, with a label and their amounts. Its model is `[low, high]`.
 * @example
 * <QuantityRangeSlider value={band} onChange={setBand} kind={Temperature} modelUnit="celsius" min={5} max={30} />
 */
export const QuantityRangeSlider: typeof RangeSlider = /* @__PURE__ */ withRef(RangeSlider)
