import type { FieldProps, SliderProps } from '@unitfield/views'
import {
  createOwnParts,
  createOwnSlider,
  headlessBinding,
  type OwnParts,
  type OwnSlider,
  type PartsBinding,
  type SliderBinding,
  type UnitName,
} from '@unitfield/views/adapter'
import { useMemo } from 'react'
import { watchForResets } from './form-reset.js'
import { useField, type CreateField } from './use-field.js'

type Attach = (target: object | null) => void

function useHeadless(
  create: typeof createOwnSlider | typeof createOwnParts,
  action: 'setPosition' | 'setBox',
  props: object,
): never {
  const [{ state }, field] = useField(create as CreateField<(OwnSlider | OwnParts)['state']>, props)
  // The functions stay the same from one render to the next.
  const binding: object = useMemo(() => {
    function attach(target: object | null): void {
      field.attach(target)
      if (target) watchForResets()
    }
    return headlessBinding(
      () => field as OwnSlider | OwnParts,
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
  return useHeadless(createOwnSlider, 'setPosition', props)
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
  return useHeadless(createOwnParts, 'setBox', props)
}
