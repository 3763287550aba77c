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
import { untrack } from 'svelte'
import { useTrackedField, type CreateField } from './use-field.svelte.js'

type Attach = (target: object | null) => () => void

function useHeadless(
  create: typeof createOwnSlider | typeof createOwnParts,
  action: 'setPosition' | 'setBox',
  props: () => object,
): never {
  const [field, state] = useTrackedField(create as CreateField<(OwnSlider | OwnParts)['state']>, props)
  const attach: Attach = (target) => untrack(() => field.attach(target))
  return headlessBinding(() => field as OwnSlider | OwnParts, action, state, attach)
}

/**
 * All of a quantity slider's behaviour, for a design system's slider.
 * @example
 * const heat = useQuantitySlider(() => ({ view: room, min: '5 °C', max: '30 °C' }))
 * // <Slider.Root type="single" bind:value={() => heat.state.position, heat.setPosition} onValueCommit={heat.commit} />
 */
export function useQuantitySlider<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
>(props: () => SliderProps<U, ModelUnit, Given>): SliderBinding<Attach, U> {
  return useHeadless(createOwnSlider, 'setPosition', props)
}

/**
 * All the behaviour of a box for each part of a mixed unit, for a design system's inputs.
 * @example
 * const height = useQuantityParts(() => ({ view, unit: 'foot+inch' }))
 * // <div {@attach height.attach}>, around an input for each of height.state.boxes
 */
export function useQuantityParts<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(props: () => FieldProps<U, ModelUnit, Given, Keep>): PartsBinding<Attach, U> {
  return useHeadless(createOwnParts, 'setBox', props)
}
