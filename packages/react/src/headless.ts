import type { FieldProps, FieldState, SliderProps } from '@unitfield/views'
import {
  HEADLESS_DIMENSIONS_INPUT,
  HEADLESS_PARTS_INPUT,
  HEADLESS_RANGE_INPUT,
  HEADLESS_RANGE_SLIDER,
  HEADLESS_SLIDER,
  headlessBinding,
  type DimensionsOptions,
  type FieldDefinition,
  type GroupBinding,
  type HeadlessAction,
  type HeadlessRangeSliderOptions,
  type PartsBinding,
  type RangeOptions,
  type RangeSliderBinding,
  type SliderBinding,
  type UnitName,
} from '@unitfield/views/internal'
import { useMemo } from 'react'
import { watchForResets } from './form-reset.js'
import { useField } from './use-field.js'

type Attach = (target: object | null) => void

function useHeadless<State extends FieldState>(
  definition: FieldDefinition<State>,
  action: HeadlessAction,
  props: object,
): never {
  const [{ state }, field] = useField(definition, props)
  // The functions stay the same from one render to the next.
  const binding: object = useMemo(() => {
    function attach(target: object | null): void {
      field.attach(target)
      if (target) watchForResets()
    }
    return headlessBinding(
      () => field,
      action,
      () => field.state,
      attach,
    )
  }, [field, action])
  return { ...binding, state } as never
}

/**
 * All of a quantity slider's behaviour, for a design system's slider.
 * @example
 * const { state, setPosition, commit } = useQuantitySlider({ view: room, min: '5 °C', max: '30 °C' })
 * // <Slider.Root value={state.position} onValueChange={setPosition} onValueCommitted={commit} />
 */
export function useQuantitySlider<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
>(props: SliderProps<U, ModelUnit, Given>): SliderBinding<Attach, U> {
  return useHeadless(HEADLESS_SLIDER, 'setPosition', props)
}

/**
 * All the behaviour of a box for each part of a mixed unit, for a design system's inputs.
 * @example
 * const { state, attach, setBox } = useQuantityParts({ view: height, unit: 'foot+inch' })
 * // <div ref={attach}>, around an input for each of state.boxes
 */
export function useQuantityParts<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(props: FieldProps<U, ModelUnit, Given, Keep>): PartsBinding<Attach, U> {
  return useHeadless(HEADLESS_PARTS_INPUT, 'setBox', props)
}

/**
 * All the behaviour of a box for each side of a thing, for a design system's inputs.
 * @example
 * const parcel = useDimensionsInput({ kind: Length, unit: 'centimetre', onChange: save })
 * // Attach it to an element around an input for each of parcel.state.boxes.
 */
export function useDimensionsInput<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(props: DimensionsOptions<U, ModelUnit, Given, Keep>): GroupBinding<Attach, U> {
  return useHeadless(HEADLESS_DIMENSIONS_INPUT, 'setBox', props)
}

/**
 * All the behaviour of a box for each end of a range, for a design system's inputs.
 * @example
 * const band = useQuantityRangeInput({ kind: Mass, modelUnit: 'kilogram', onChange: save })
 * // Attach it to an element around an input for each of band.state.boxes.
 */
export function useQuantityRangeInput<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(props: RangeOptions<U, ModelUnit, Given, Keep>): GroupBinding<Attach, U> {
  return useHeadless(HEADLESS_RANGE_INPUT, 'setBox', props)
}

/**
 * All the behaviour of a slider with two thumbs, for a design system's range slider.
 * @example
 * const band = useQuantityRangeSlider({ kind: Length, min: 0, max: '2 m', onCommit: search })
 * // Give the slider band.state.positions, and call band.setPositions and band.commit.
 */
export function useQuantityRangeSlider<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
>(props: HeadlessRangeSliderOptions<U, ModelUnit, Given>): RangeSliderBinding<Attach, U> {
  return useHeadless(HEADLESS_RANGE_SLIDER, 'setPositions', props)
}
