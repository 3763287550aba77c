import type { Pair } from '../group/types.js'
import type { ControllerOptions } from '../core/controller.js'
import type { RangeOrder } from '../core/input-format.js'
import type { Editor } from '../core/editor.js'
import { getGroupState, groupOptions, type GroupBox, type GroupState } from '../group/state.js'
import { closestToOtherEnd } from '../range/min-gap.js'
import { ASCENDING, RANGE } from '../range/shape.js'
import { getThumbState, SLIDER_FIXED_PROPS, type Thumb } from '../slider/state.js'
import { gridFor, withinGrid } from '../slider/grid.js'
import { getMarks, type Mark } from '../slider/marks.js'
import type { AnyFieldProps } from '../types.js'

interface RangeThumb extends GroupBox, Thumb {
  /** The positions that it can reach while the other thumb stays, for `aria-valuemin` and `aria-valuemax`. */
  readonly valueMin: number
  readonly valueMax: number
}

/** Everything needed to render a slider with two thumbs. */
export interface RangeSliderState<U extends string = string>
  extends GroupState<RangeThumb, U>, Pick<Thumb, 'min' | 'max' | 'step'> {
  /** Where the thumbs rest, between `min` and `max`. They are not amounts: on some tracks they only count steps. */
  readonly positions: Pair<number>
  /** Both ends, to show. */
  readonly amountText: string
  readonly marks: readonly Mark[]
}

function bothEnds(low: RangeThumb, high: RangeThumb, { openEnds }: AnyFieldProps): string {
  if (!low.amount && !high.amount) return low.amountText
  if (openEnds || (low.amount && high.amount)) return `${low.amountText} – ${high.amountText}`
  return low.amount ? `≥ ${low.amountText}` : `≤ ${high.amountText}`
}

function getRangeSliderState(editor: Editor, settings: AnyFieldProps): RangeSliderState {
  const { table, shownUnit: unit } = editor
  const state = getGroupState(RANGE, editor, settings)
  const grid = gridFor(table, unit, settings)
  const ends = state.boxes.map((box) => box.amount)

  function thumbAt(index: number): RangeThumb {
    const thumb = getThumbState(editor, settings, index)
    const stop = closestToOtherEnd({ table, unit, settings }, ends, index, table.unit(grid.unit))
    const bound = stop ? Number(grid.toInput(withinGrid(grid, Math.round(grid.placeOf(stop))))) : undefined
    // The application may have given ends that are too close, and the bounds must still hold the thumb.
    const valueMin = index === 0 ? thumb.min : Math.min(bound ?? thumb.min, thumb.position)
    const valueMax = index === 1 ? thumb.max : Math.max(bound ?? thumb.max, thumb.position)
    return { ...state.boxes[index]!, ...thumb, valueMin, valueMax }
  }

  const [low, high] = [thumbAt(0), thumbAt(1)]
  return {
    ...state,
    boxes: [low, high],
    positions: [low.position, high.position],
    min: low.min,
    max: low.max,
    step: low.step,
    amountText: bothEnds(low, high, settings),
    marks: getMarks(table, unit, settings),
  }
}

/** The track may run in a limit's unit, where the display unit cannot express both limits. */
const direction: RangeOrder['direction'] = ({ table, unit, settings }) =>
  table.unit(gridFor(table, unit, settings).unit)

/** What the component and the headless control share. */
export const RANGE_SLIDER_OPTIONS: ControllerOptions<RangeSliderState> = {
  ...groupOptions({ ...RANGE, order: { ...ASCENDING, direction } }),
  getState: getRangeSliderState,
  fixedProps: SLIDER_FIXED_PROPS,
}
