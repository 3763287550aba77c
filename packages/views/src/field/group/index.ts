import type { ComponentDefinition } from '../core/definition.js'
import { bindBoxes } from '../dom/bind-boxes.js'
import { withFocusEvents } from '../dom/group-focus.js'
import { groupActions } from './actions.js'
import { getGroupParts, type GroupParts } from './attributes.js'
import { groupRules } from './dom.js'
import { groupOptions, type GroupState } from './state.js'
import type { GroupShape } from './types.js'

export type GroupDefinition = ComponentDefinition<GroupState, GroupParts>

/** A component with a text input for each of several amounts. Attach it to the first input. */
export const defineGroup = (shape: GroupShape, props: GroupDefinition['props']): GroupDefinition => ({
  ...groupOptions(shape),
  bind: withFocusEvents((first, controller) =>
    bindBoxes(first.closest('[data-part=boxes]')!, '[data-part=input]', groupRules(shape), controller),
  ),
  createActions: groupActions,
  props,
  getParts: getGroupParts,
})
