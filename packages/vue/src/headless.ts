import type { FieldProps, SliderProps } from '@unitfield/views'
import {
  createOwnParts,
  createOwnSlider,
  headlessBinding,
  type AnyFieldProps,
  type OwnParts,
  type OwnSlider,
  type PartsBinding,
  type SliderBinding,
  type UnitName,
  type VariantField,
} from '@unitfield/views/adapter'
import { shallowRef, toValue, watch, type MaybeRefOrGetter } from 'vue'
import { useField } from './stores.js'
import { useProvided } from './unit-provider.js'

type Attach = (target: object | null) => void

function useHeadless(
  create: typeof createOwnSlider | typeof createOwnParts,
  action: 'setPosition' | 'setBox',
  props: MaybeRefOrGetter<object>,
): never {
  const provided = useProvided()
  const [field, state] = useField(
    create as (props: AnyFieldProps) => VariantField<(OwnSlider | OwnParts)['state']>,
    () => provided(toValue(props) as AnyFieldProps),
  )
  const element = shallowRef<object | null>()
  // A ref is filled before its element is on the page.
  watch(element, (target, _, onCleanup) => target && onCleanup(field.attach(target)), { flush: 'post' })
  const attach: Attach = (target) =>
    (element.value = target && '$el' in target ? (target.$el as object) : target)
  return headlessBinding(() => field as OwnSlider | OwnParts, action, state, attach)
}

/**
 * All of a quantity slider's behaviour, for a design system's slider.
 * @example
 * const heat = useQuantitySlider({ view: room, min: '5 °C', max: '30 °C' })
 * // <v-slider :model-value="heat.state.position" @update:model-value="heat.setPosition" @end="heat.commit" />
 */
export function useQuantitySlider<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
>(props: MaybeRefOrGetter<SliderProps<U, ModelUnit, Given>>): SliderBinding<Attach, U> {
  return useHeadless(createOwnSlider, 'setPosition', props)
}

/**
 * All the behaviour of a box for each part of a mixed unit, for a design system's inputs.
 * @example
 * const height = useQuantityParts({ view, unit: 'foot+inch' })
 * // <div :ref="height.attach">, around an input for each of height.state.boxes
 */
export function useQuantityParts<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(props: MaybeRefOrGetter<FieldProps<U, ModelUnit, Given, Keep>>): PartsBinding<Attach, U> {
  return useHeadless(createOwnParts, 'setBox', props)
}
