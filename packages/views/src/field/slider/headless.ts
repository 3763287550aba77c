import type { Quantity, UnitName } from '../../units/types.js'
import { dispatchEdit, subscribeAndWatch } from '../core/api.js'
import type { Controller } from '../core/controller.js'
import type { FieldDefinition } from '../core/definition.js'
import { createControl } from '../create-control.js'
import { attachAsRef } from '../dom/attach.js'
import { addFormListeners, isStaleReport } from '../dom/form-events.js'
import type { Field, FieldProps, FieldValue } from '../types.js'
import { bindSlider } from './dom.js'
import { dragTo, lineAt } from './drag.js'
import { gridFor } from './grid.js'
import { SLIDER_OPTIONS, type SliderState } from './state.js'

/** What a slider takes besides a field's props. It needs both ends. */
export type SliderLimits<U extends string, ModelUnit, Given extends string = U> = {
  readonly [Side in 'min' | 'max']: NonNullable<FieldProps<U, ModelUnit, Given>[Side]>
} & {
  /**
   * With `'log'`, each tenfold takes the same length of track and `step` is not used. It needs a `min` above zero.
   * @default 'linear'
   */
  readonly scale?: 'linear' | 'log'
  /** Amounts to mark on the track, such as `['150 cm', '200 cm']`. Each is labelled in the display unit. */
  readonly marks?: readonly NonNullable<FieldProps<U, ModelUnit, Given>['min']>[]
}

/** What a slider reports. A thumb cannot be cleared, so it is `null` only if the type of the `value` prop allows that. */
export type SliderChange<U extends string, ModelUnit, Value> = [Value] extends [number | Quantity]
  ? NonNullable<FieldValue<U, ModelUnit>>
  : FieldValue<U, ModelUnit>

/**
 * A slider's options, model and callbacks.
 * @example
 * const props: SliderProps = { kind: Frequency, min: '20 Hz', max: '20 kHz', scale: 'log' }
 */
export type SliderProps<U extends string = string, ModelUnit = undefined, Given extends string = U> = Omit<
  FieldProps<U, ModelUnit, Given>,
  'preview' | 'unitChange' | 'wheel' | 'reader' | 'keepRefused'
> &
  SliderLimits<U, ModelUnit, Given>

/**
 * All of a quantity slider's behaviour, for any slider.
 * @example
 * const slider: Slider = createSlider({ kind: Length, min: 0, max: '2 m' })
 */
export interface Slider<Props = SliderProps, U extends string = string> extends Pick<
  Field<Props, U>,
  'update' | 'setAmount' | 'selectUnit' | 'revert'
> {
  /** The same object until something in it changes. */
  readonly state: SliderState<U>
  /** Calls the listener now and after each change. Returns a function that unsubscribes it. */
  readonly subscribe: (listener: (state: SliderState<U>) => void) => () => void
  /** Moves the thumb, as a drag does. Setting the position that it already has changes nothing. */
  readonly setPosition: (position: number) => void
  /** Ends a move, at `position` if the slider has yet to report it. Until then, external values are held back. */
  readonly commit: (() => void) & ((position?: number) => void)
  /**
   * Binds the slider to an `<input type="range">`. Given any other input, such as a hidden one, it follows that
   * form's submit and reset.
   */
  readonly attach: Field['attach']
}

type SliderActions = Pick<Slider, 'setPosition' | 'commit' | 'subscribe'>

function createActions(controller: Controller<SliderState>): SliderActions {
  const { dispatch, settings, store } = controller

  const setPosition = (position: number): void =>
    dispatchEdit(controller, (editor) => {
      if (isStaleReport(controller)) return
      const { unit, position: current } = store.get()
      const grid = gridFor(editor.table, unit, settings())
      if (lineAt(grid, position) !== lineAt(grid, current)) dragTo(editor, position, settings())
    })

  return {
    subscribe: subscribeAndWatch(controller),
    setPosition,
    // An application may use this as an event listener, so its argument may be an event.
    commit: (position?: unknown) =>
      dispatch((editor) => {
        if (typeof position === 'number') setPosition(position)
        editor.leave()
      }),
  }
}

/** A slider that the application renders. */
export const HEADLESS_SLIDER: FieldDefinition<SliderState, SliderActions> = {
  ...SLIDER_OPTIONS,
  bind: (input, controller) =>
    input.type === 'range' ? bindSlider(input, controller) : addFormListeners(input, controller, () => {}),
  createAttach: attachAsRef,
  createActions,
}

/**
 * All of a quantity slider's behaviour, with no framework and no markup.
 * @example
 * const slider = createSlider({ kind: Temperature, modelUnit: 'celsius', min: 5, max: 30, onChange: console.log })
 * slider.setPosition(21)
 * slider.commit()
 */
export function createSlider<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
>(props: SliderProps<U, ModelUnit, Given>): Slider<SliderProps<U, ModelUnit, Given>, U>
export function createSlider(props: object): Slider<never> {
  return createControl(HEADLESS_SLIDER, props)
}
