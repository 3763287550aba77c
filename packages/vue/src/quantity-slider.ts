import {
  createSlider,
  sliderParts,
  type Attributes,
  type NotForSlider,
  type SliderLimits,
  type UnitName,
} from '@unitfield/views/adapter'
import { SLIDER_PROPS } from '@unitfield/views/internal'
import { getCurrentInstance, h, useId, type InputHTMLAttributes } from 'vue'
import { withProps, type Instance } from './component.js'
import { fieldComponent, type FieldComponentProps, type FieldExposed } from './field-component.js'
import { renderDescriptions, renderMarkers } from './markup.js'
import { useControl } from './use-control.js'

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
  /* @__PURE__ */ withProps(
    /* @__PURE__ */ fieldComponent('QuantitySlider', (settings, withSlots, { attrs, expose }) => {
      const ownId = useId()
      const { scopeId } = getCurrentInstance()!.vnode
      const { state, input, isStatic } = useControl(createSlider, settings, expose)

      return () => {
        const now = state()
        const id = (attrs.id as string | undefined) ?? ownId
        const props = withSlots()
        const { label, hint, error } = props
        const parts = sliderParts(now, id, { ...props, isStatic: isStatic() }, attrs as Attributes)
        return h('div', { ...props.rootProps, ...parts.root }, [
          !!label && h('label', { ...parts.label, for: id }, label),
          h('div', { 'data-part': 'track', style: parts.trackStyle }, [
            h('input', {
              ...attrs,
              ...parts.input,
              ...(scopeId && { [scopeId]: '' }),
              '^value': now.range.value,
              ref: input,
            }),
            renderMarkers(parts),
            [parts.value, parts.drawn].map((hidden) => hidden && h('input', hidden)),
          ]),
          h('span', parts.amount, now.amountText),
          !!hint && h('div', parts.hint, hint),
          h('div', parts.error, now.error?.message ?? error!),
          ...renderDescriptions(parts),
        ])
      }
    }),
    SLIDER_PROPS,
  )
