import type { Quantity } from '../../units/types.js'
import type { ComponentDefinition } from '../core/definition.js'
import { withFocusEvents } from '../dom/group-focus.js'
import { groupActions } from '../group/actions.js'
import type { Pair } from '../group/types.js'
import type { FieldValue } from '../types.js'
import { getRangeSliderParts, type RangeSliderParts } from './attributes.js'
import { bindRangeSlider } from './dom.js'
import { RANGE_SLIDER_OPTIONS, type RangeSliderState } from './state.js'

/** What a range slider takes besides the props of a range and of a slider. */
export interface RangeSliderOptions {
  /**
   * Makes a thumb at its own end of the track mean `null`, which is shown and spoken as "No limit".
   * @default false
   */
  readonly openEnds?: boolean
}

/** What a range slider reports. An end is `null` only with `openEnds`, or if the type of the `value` prop allows that. */
export type RangeSliderChange<U extends string, ModelUnit, Value, OpenEnds> = Pair<
  [Value, OpenEnds] extends [readonly (number | Quantity)[], false]
    ? NonNullable<FieldValue<U, ModelUnit>>
    : FieldValue<U, ModelUnit>
>

/** `QuantityRangeSlider`. Attach it to the first range input. */
export const RANGE_SLIDER: ComponentDefinition<RangeSliderState, RangeSliderParts> = {
  ...RANGE_SLIDER_OPTIONS,
  bind: /* @__PURE__ */ withFocusEvents(bindRangeSlider),
  createActions: groupActions,
  props: ['scale', 'marks', 'labels', 'minGap', 'openEnds'],
  flags: ['openEnds'],
  getParts: getRangeSliderParts,
}
