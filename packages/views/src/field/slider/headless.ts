import type { UnitName } from '../../units/types.js'
import { controllerFor, type Controller, type PageHost } from '../core/controller.js'
import { attachAsRef } from '../dom/attach.js'
import { hearForm } from '../dom/form-events.js'
import { fieldOf, subscribeAndFollow, type VariantField } from '../core/api.js'
import type { AnyFieldProps, Field, FieldProps } from '../types.js'
import { SLIDER } from './index.js'
import type { SliderState } from './state.js'
import { dragTo, lineAt } from './drag.js'
import { gridFor } from './grid.js'
import { tieSlider } from './dom.js'

/** What a slider takes besides a field's props. It needs both ends. */
export type SliderLimits<U extends string, ModelUnit, Given extends string = U> = {
  readonly [Side in 'min' | 'max']: NonNullable<FieldProps<U, ModelUnit, Given>[Side]>
} & {
  /** With `'log'`, each tenfold takes the same length of track and `step` is not used. It needs a `min` above zero. */
  readonly scale?: 'linear' | 'log'
  /** Amounts to mark on the track, such as `['150 cm', '200 cm']`. Each is labelled in the display unit. */
  readonly marks?: readonly NonNullable<FieldProps<U, ModelUnit, Given>['min']>[]
}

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
  /** Calls back now and after each change. Returns a function that stops it. */
  readonly subscribe: (listener: (state: SliderState<U>) => void) => () => void
  /** Moves the thumb, as a drag does. The position that it already has changes nothing. */
  readonly setPosition: (position: number) => void
  /** Ends a move, at `position` if the slider has yet to report it. Until then, values from outside are kept back. */
  readonly commit: (() => void) & ((position?: number) => void)
  /** Ties it to a bare `<input type="range">`. Any other input, such as a hidden one, lets it hear that input's form. */
  readonly attach: Field['attach']
}

export type OwnSlider = VariantField<SliderState> & Pick<Slider, 'setPosition' | 'commit'>

const tieAnyInput = (input: HTMLInputElement, controller: Controller<SliderState>): (() => void) =>
  input.type === 'range' ? tieSlider(input, controller) : hearForm(input, controller, () => {})

/** A slider that an application draws. */
export function createOwnSlider(props: AnyFieldProps, host: PageHost = {}): OwnSlider {
  const controller = controllerFor(SLIDER, props, { ...host, createAttach: attachAsRef })
  const { act, settings, store } = controller

  const setPosition = (position: number): void =>
    act((editor) => {
      const { unit, position: current, readonly, disabled } = store.get()
      const grid = gridFor(editor.table, unit, settings())
      const isMoved = lineAt(grid, position) !== lineAt(grid, current)
      if (isMoved && !readonly && !disabled) dragTo(editor, position, settings())
    })

  return Object.assign(fieldOf(controller, tieAnyInput), {
    subscribe: subscribeAndFollow(controller),
    setPosition,

    // As an event listener, it may be given anything.
    commit: (position?: unknown) =>
      act((editor) => {
        if (typeof position === 'number') setPosition(position)
        editor.leave()
      }),
  })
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
  return createOwnSlider(props)
}
