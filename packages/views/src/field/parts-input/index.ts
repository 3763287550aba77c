import type { ComponentDefinition } from '../core/definition.js'
import { bindBoxes } from '../dom/bind-boxes.js'
import { withFocusEvents } from '../dom/group-focus.js'
import { getPartsInputParts, type PartsInputParts } from './attributes.js'
import { PARTS_RULES } from './dom.js'
import { PARTS_OPTIONS, type PartsState } from './state.js'

/** `QuantityPartsInput`. Attach it to the first box. */
export const PARTS_INPUT: ComponentDefinition<PartsState, PartsInputParts> = {
  ...PARTS_OPTIONS,
  bind: /* @__PURE__ */ withFocusEvents((first, controller) =>
    bindBoxes(first.closest('[data-part=control]')!, '[data-part=input]', PARTS_RULES, controller),
  ),
  createActions: ({ dispatch }, { selectUnit }) => ({
    selectUnit: (unit: string) =>
      dispatch((editor) => {
        // Text from before hydration belongs to the boxes that it was typed in, so it is committed before they change.
        editor.commit('leave')
        selectUnit(unit)
      }),
  }),
  props: [],
  getParts: getPartsInputParts,
}
