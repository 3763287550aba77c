import type { Order } from '../control.js'
import type { VariantField } from '../field-of.js'
import { createGroupField } from '../groups/group-field.js'
import { ASCENDING, RANGE } from '../groups/range.js'
import type { Host } from '../host.js'
import { SLIDER } from '../slider/create-slider.js'
import { gridFor } from '../slider/grid.js'
import type { AnyFieldProps } from '../types.js'
import { describeRangeSlider, type RangeSliderState } from './describe-range-slider.js'
import { tieRangeSlider } from './tie-range-slider.js'

/** The track may run in a limit's unit. */
const direction: Order['direction'] = ({ table, unit, settings }) =>
  table.unit(gridFor(table, unit, settings).unit)

/** The behaviour of `QuantityRangeSlider`. Attach it to the first range input. */
export const createRangeSlider = (props: AnyFieldProps, host: Host = {}): VariantField<RangeSliderState> =>
  createGroupField(
    {
      shape: { ...RANGE, order: { ...ASCENDING, direction } },
      describe: describeRangeSlider,
      tie: tieRangeSlider,
      fixed: SLIDER.fixed,
    },
    props,
    host,
  )
