import { throwExpected } from '../../units/throw-expected.js'
import type { PageHost, TieInput } from '../core/controller.js'
import { attachAsRef } from '../dom/attach.js'
import { hearForm } from '../dom/form-events.js'
import { subscribeAndFollow, type VariantField } from '../core/api.js'
import { createGroupField } from '../group/group-field.js'
import { dragTo, lineAt } from '../slider/drag.js'
import { gridFor } from '../slider/grid.js'
import type { AnyFieldProps } from '../types.js'
import { rangeSliderWidget } from './index.js'
import type { RangeSliderState } from './state.js'

export interface RangeSliderActions {
  /** Moves the thumbs, as a drag does. A thumb that is given the position that it has keeps its exact amount. */
  readonly setPositions: (positions: readonly number[]) => void
  /** Ends a move, at `positions` if the slider has yet to report them. Until then, external values are held back. */
  readonly commit: (() => void) & ((positions?: readonly number[]) => void)
}

export type HeadlessRangeSlider = VariantField<RangeSliderState> & RangeSliderActions

const bindForm: TieInput<RangeSliderState> = (input, controller) => hearForm(input, controller, () => {})

/** The behaviour of `useQuantityRangeSlider`. */
export function createHeadlessRangeSlider(props: AnyFieldProps, host: PageHost = {}): HeadlessRangeSlider {
  const { field, controller } = createGroupField(rangeSliderWidget(), bindForm, props, {
    ...host,
    createAttach: attachAsRef,
  })
  const { act, settings, store } = controller

  const setPositions = (positions: readonly number[]): void =>
    act((editor) => {
      if (positions?.length !== 2) throwExpected('two positions', positions)
      const { unit, positions: current, readonly, disabled } = store.get()
      const grid = gridFor(editor.table, unit, settings())
      const moved = [0, 1].filter(
        (thumb) => lineAt(grid, positions[thumb]!) !== lineAt(grid, current[thumb]!),
      )
      if (readonly || disabled) return
      // Some sliders let one thumb push the other. The leading one moves first, or it would stop the one behind it.
      for (const thumb of positions[1]! > current[1] ? moved.reverse() : moved) {
        editor.activeBox = thumb
        dragTo(editor, positions[thumb]!, settings())
      }
    })

  return Object.assign(field, {
    subscribe: subscribeAndFollow(controller),
    setPositions,
    // As an event listener, it may be given anything.
    commit: (positions?: unknown) =>
      act((editor) => {
        if (Array.isArray(positions)) setPositions(positions)
        editor.leave()
      }),
  })
}
