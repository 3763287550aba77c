import type { TieInput } from '../core/controller.js'
import { withFocusEvents } from '../dom/group-focus.js'
import { tieSeveralInputs, type BoxRules } from '../dom/bind-boxes.js'
import type { VariantField } from '../core/api.js'
import type { Host } from '../core/host.js'
import type { AnyFieldProps } from '../types.js'
import { describeGroup, type GroupState } from './state.js'
import { DIMENSIONS } from '../dimensions/shape.js'
import { createGroupField, type GroupWidget } from './group-field.js'
import { RANGE } from '../range/shape.js'
import { readList, sizeOf } from './parse.js'
import type { Shape } from './types.js'

export const boxesWidget = (shape: Shape): GroupWidget<GroupState> => ({
  shape,
  describe: (editor, settings) => describeGroup(shape, editor, settings),
})

export const groupRules = (shape: Shape): BoxRules => ({
  hasAmountPerBox: true,
  isWhole(text, _, place, isPasted) {
    const list = readList(text, shape, sizeOf(shape, place.settings), place)
    return !!(isPasted ? list : list?.amounts)
  },
})

function createBoxes(shape: Shape, props: AnyFieldProps, host: Host): VariantField<GroupState> {
  const tie: TieInput<GroupState> = (first, controller) =>
    tieSeveralInputs(first.closest('[data-part=boxes]')!, '[data-part=input]', groupRules(shape), controller)
  return createGroupField(boxesWidget(shape), withFocusEvents(tie), props, host).field
}

/** The behaviour of `DimensionsInput`. Attach it to the first box. */
export const createDimensionsField = (props: AnyFieldProps, host: Host = {}): VariantField<GroupState> =>
  createBoxes(DIMENSIONS, props, host)

/** The behaviour of `QuantityRangeInput`. Attach it to the first box. */
export const createRangeField = (props: AnyFieldProps, host: Host = {}): VariantField<GroupState> =>
  createBoxes(RANGE, props, host)
