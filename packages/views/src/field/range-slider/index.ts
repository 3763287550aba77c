import type { Order } from '../core/input-format.js'
import { withFocusEvents } from '../dom/group-focus.js'
import type { VariantField } from '../core/api.js'
import { createGroupField, type GroupWidget } from '../group/group-field.js'
import { ASCENDING, RANGE } from '../range/shape.js'
import type { Host } from '../core/host.js'
import { SLIDER_SETTINGS } from '../slider/index.js'
import { gridFor } from '../slider/grid.js'
import type { AnyFieldProps } from '../types.js'
import { describeRangeSlider, type RangeSliderState } from './state.js'
import { tieRangeSlider } from './dom.js'

/** What a range slider takes besides the props of a range and of a slider. */
export interface RangeSliderOptions {
  /** A thumb at its own end of the track means `null`, and is shown and spoken as "No limit". */
  readonly openEnds?: boolean
}

/** The track may run in a limit's unit. */
const direction: Order['direction'] = ({ table, unit, settings }) =>
  table.unit(gridFor(table, unit, settings).unit)

export const rangeSliderWidget = (): GroupWidget<RangeSliderState> => ({
  shape: { ...RANGE, order: { ...ASCENDING, direction } },
  describe: describeRangeSlider,
  fixed: SLIDER_SETTINGS,
})

/** The behaviour of `QuantityRangeSlider`. Attach it to the first range input. */
export const createRangeSlider = (props: AnyFieldProps, host: Host = {}): VariantField<RangeSliderState> =>
  createGroupField(rangeSliderWidget(), withFocusEvents(tieRangeSlider), props, host).field
