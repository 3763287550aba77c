import {
  RANGE_SLIDER,
  type NotForSlider,
  type RangeModel,
  type RangeSliderChange,
  type RangeSliderOptions,
  type SliderLimits,
  type UnitName,
} from '@unitfield/views/internal'
import type { CSSProperties, ReactNode } from 'react'
import type { WithSliderHandlers } from './checked-props.js'
import { withRef } from './elements.js'
import type { GroupComponentProps } from './group-props.js'
import { renderMarkers, useFieldComponent } from './use-field-component.js'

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
  Value = unknown,
  OpenEnds extends boolean = false,
>(
  props: WithSliderHandlers<
    QuantityRangeSliderProps<U, ModelUnit, Given>,
    Value,
    RangeSliderChange<U, ModelUnit, Value, OpenEnds>
  > & { readonly openEnds?: OpenEnds },
): ReactNode {
  const { state, parts, input, hiddenInputs, frame } = useFieldComponent(RANGE_SLIDER, props)
  return frame(
    <>
      <div data-part="track" style={parts.trackStyle as CSSProperties}>
        {parts.thumbs.map((thumb, index) => input(thumb.input, thumb.value, index))}
        {renderMarkers(parts)}
        {hiddenInputs}
      </div>
      <span {...parts.amount}>{state.amountText}</span>
    </>,
  )
}

/**
 * Two range inputs over one track, with a label and their amounts. Its model is `[low, high]`.
 * @example
 * <QuantityRangeSlider value={band} onChange={setBand} kind={Temperature} modelUnit="celsius" min={5} max={30} />
 */
export const QuantityRangeSlider: typeof RangeSlider = /* @__PURE__ */ withRef(RangeSlider)
