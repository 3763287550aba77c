import type { Editor } from '../editor.js'
import { describeGroup, type GroupBox, type GroupState } from '../groups/describe-group.js'
import { RANGE } from '../groups/range.js'
import { describeThumb, type Thumb } from '../slider/describe-slider.js'
import type { AnyFieldProps } from '../types.js'

export interface RangeSliderState extends GroupState<GroupBox & Thumb> {
  /** Both ends, to show. */
  readonly amountText: string
}

function bothEnds([low, high]: readonly (GroupBox & Thumb)[]): string {
  if (low!.amount && high!.amount) return `${low!.amountText} – ${high!.amountText}`
  if (high!.amount) return `≤ ${high!.amountText}`
  return low!.amount ? `≥ ${low!.amountText}` : low!.amountText
}

export function describeRangeSlider(editor: Editor, settings: AnyFieldProps): RangeSliderState {
  const state = describeGroup(RANGE, editor, settings)
  const boxes = state.boxes.map((box, index) => ({
    ...box,
    ...describeThumb(editor, settings, index),
  }))
  return { ...state, boxes, amountText: bothEnds(boxes) }
}
