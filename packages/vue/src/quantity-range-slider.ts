import {
  createRangeSlider,
  rangeSliderParts,
  type Attributes,
  type NotForSlider,
  type RangeModel,
  type SliderLimits,
  type UnitName,
} from '@unitfield/views/adapter'
import { RANGE_SLIDER_PROPS, type RangeSliderOptions } from '@unitfield/views/internal'
import { h, useId, type FieldsetHTMLAttributes } from 'vue'
import { withProps, type Instance } from './component.js'
import { fieldComponent } from './field-component.js'
import type { GroupComponentProps, GroupExposed } from './group-component.js'
import { renderDescriptions, renderMarkers } from './markup.js'
import { useControl } from './use-control.js'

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
  /* @__PURE__ */ withProps(
    /* @__PURE__ */ fieldComponent('QuantityRangeSlider', (settings, withSlots, { attrs, expose }) => {
      const ownId = useId()
      const { state, input, isStatic } = useControl(createRangeSlider, settings, expose)

      return () => {
        const now = state()
        const props = withSlots()
        const { label, hint, error } = props
        const id = (attrs.id as string | undefined) ?? ownId
        const parts = rangeSliderParts(now, id, { ...props, isStatic: isStatic() }, attrs as Attributes)
        return h('fieldset', { ...attrs, ...parts.root }, [
          !!label && h('legend', parts.label, label),
          h('div', { 'data-part': 'track', style: parts.trackStyle }, [
            parts.thumbs.map((thumb, index) =>
              h('input', {
                ...thumb.input,
                key: index,
                '^value': thumb.value,
                ref: index === 0 ? input : undefined,
              }),
            ),
            renderMarkers(parts),
            [parts.value, parts.drawn].map((hidden) => hidden && h('input', hidden)),
          ]),
          h('span', parts.amount, now.amountText),
          !!hint && h('div', parts.hint, hint),
          h('div', parts.error, parts.message ?? error!),
          ...renderDescriptions(parts),
        ])
      }
    }),
    RANGE_SLIDER_PROPS,
    ['openEnds'],
  )
