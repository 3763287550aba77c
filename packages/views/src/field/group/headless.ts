import type { PageHost } from '../core/controller.js'
import { attachAsRef } from '../dom/attach.js'
import { headlessBoxes, type SetBox } from '../dom/headless-boxes.js'
import { subscribeAndFollow, type VariantField } from '../core/api.js'
import type { AnyFieldProps } from '../types.js'
import { boxesWidget, groupRules } from './index.js'
import type { GroupState } from './state.js'
import { DIMENSIONS } from '../dimensions/shape.js'
import { createGroupField } from './group-field.js'
import { RANGE } from '../range/shape.js'
import type { Shape } from './types.js'

export type HeadlessGroup = VariantField<GroupState> & { readonly setBox: SetBox }

function createHeadlessGroup(shape: Shape, props: AnyFieldProps, host: PageHost): HeadlessGroup {
  const { bind, createSetBox } = headlessBoxes<GroupState>(groupRules(shape))
  const { field, controller } = createGroupField(boxesWidget(shape), bind, props, {
    ...host,
    createAttach: attachAsRef,
  })
  return Object.assign(field, { setBox: createSetBox(controller), subscribe: subscribeAndFollow(controller) })
}

/** The behaviour of `useDimensionsInput`. */
export const createHeadlessDimensions = (props: AnyFieldProps, host: PageHost = {}): HeadlessGroup =>
  createHeadlessGroup(DIMENSIONS, props, host)

/** The behaviour of `useQuantityRangeInput`. */
export const createHeadlessRange = (props: AnyFieldProps, host: PageHost = {}): HeadlessGroup =>
  createHeadlessGroup(RANGE, props, host)
