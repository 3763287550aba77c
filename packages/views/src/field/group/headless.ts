import { subscribeAndWatch } from '../core/api.js'
import type { FieldDefinition } from '../core/definition.js'
import { attachAsRef } from '../dom/attach.js'
import { bindHeadlessBoxes, createSetBox, type SetBox } from '../dom/headless-boxes.js'
import { groupActions } from './actions.js'
import { groupRules } from './dom.js'
import { groupOptions, type GroupState } from './state.js'
import type { GroupShape } from './types.js'

export type HeadlessGroupDefinition = FieldDefinition<GroupState, { readonly setBox: SetBox }>

/** A group on inputs that the application renders. */
export const defineHeadlessGroup = (shape: GroupShape): HeadlessGroupDefinition => ({
  ...groupOptions(shape),
  bind: bindHeadlessBoxes(groupRules(shape)),
  createAttach: attachAsRef,
  createActions: (controller) => ({
    ...groupActions(controller),
    setBox: createSetBox(groupRules(shape), controller),
    subscribe: subscribeAndWatch(controller),
  }),
})
