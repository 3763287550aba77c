import { throwExpected } from '../../units/throw-expected.js'
import { dispatchEdit, subscribeAndWatch } from '../core/api.js'
import type { Controller } from '../core/controller.js'
import type { FieldDefinition } from '../core/definition.js'
import { attachAsRef } from '../dom/attach.js'
import { addFormListeners, isStaleReport } from '../dom/form-events.js'
import { groupActions } from '../group/actions.js'
import { dragTo, lineAt } from '../slider/drag.js'
import { gridFor } from '../slider/grid.js'
import { RANGE_SLIDER_OPTIONS, type RangeSliderState } from './state.js'

export interface RangeSliderActions {
  /** Moves the thumbs, as a drag does. A thumb that is given the position that it has keeps its exact amount. */
  readonly setPositions: (positions: readonly number[]) => void
  /** Ends a move, at `positions` if the slider has yet to report them. Until then, external values are held back. */
  readonly commit: (() => void) & ((positions?: readonly number[]) => void)
}

function rangeSliderActions(controller: Controller<RangeSliderState>): RangeSliderActions {
  const { dispatch, settings, store } = controller

  const setPositions = (positions: readonly number[]): void =>
    dispatchEdit(controller, (editor) => {
      if (positions?.length !== 2) throwExpected('two positions', positions)
      if (isStaleReport(controller)) return
      const { unit, positions: current } = store.get()
      const grid = gridFor(editor.table, unit, settings())
      const moved = [0, 1].filter(
        (thumb) => lineAt(grid, positions[thumb]!) !== lineAt(grid, current[thumb]!),
      )
      // Some sliders let one thumb push the other. The leading one moves first, or it would stop the one behind it.
      for (const thumb of positions[1]! > current[1] ? moved.reverse() : moved) {
        editor.activeBox = thumb
        dragTo(editor, positions[thumb]!, settings())
      }
    })

  return {
    setPositions,
    // An application may use this as an event listener, so its argument may be an event.
    commit: (positions?: unknown) =>
      dispatch((editor) => {
        if (Array.isArray(positions)) setPositions(positions)
        editor.leave()
      }),
  }
}

/** A range slider that the application renders. */
export const HEADLESS_RANGE_SLIDER: FieldDefinition<RangeSliderState, RangeSliderActions> = {
  ...RANGE_SLIDER_OPTIONS,
  bind: (input, controller) => addFormListeners(input, controller, () => {}),
  createAttach: attachAsRef,
  createActions: (controller) => ({
    ...groupActions(controller),
    ...rangeSliderActions(controller),
    subscribe: subscribeAndWatch(controller),
  }),
}
