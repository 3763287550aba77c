import {
  afterRenderEffect,
  computed,
  effect,
  inject,
  LOCALE_ID,
  NgZone,
  signal,
  untracked,
  type ElementRef,
} from '@angular/core'
import type { FieldProps, FieldState, SliderProps } from '@unitfield/views'
import {
  HEADLESS_DIMENSIONS_INPUT,
  HEADLESS_PARTS_INPUT,
  HEADLESS_RANGE_INPUT,
  HEADLESS_RANGE_SLIDER,
  HEADLESS_SLIDER,
  createControl,
  headlessBinding,
  mayBeRemoval,
  withPreferences,
  type AnyFieldProps,
  type DimensionsOptions,
  type FieldApi,
  type FieldDefinition,
  type GroupBinding,
  type HeadlessAction,
  type HeadlessRangeSliderOptions,
  type PartsBinding,
  type RangeOptions,
  type RangeSliderBinding,
  type SliderBinding,
  type Store,
  type UnitName,
} from '@unitfield/views/internal'
import { injectProvided } from './preferences.js'
import { storeValue } from './stores.js'

type Target = () => Element | ElementRef<Element> | null | undefined

function injectHeadless<State extends FieldState>(
  definition: FieldDefinition<State>,
  action: HeadlessAction,
  props: () => object,
  target?: Target,
): never {
  const [provided, defaultLocale, zone] = [injectProvided(), inject(LOCALE_ID), inject(NgZone)]
  const settings = (): AnyFieldProps =>
    withPreferences({ defaultLocale, ...props() }, provided) as AnyFieldProps
  let created: FieldApi<State> | undefined
  // Created on first use, as its props may read a component's inputs, which are not set yet.
  const control = (): FieldApi<State> =>
    (created ??= untracked(() =>
      createControl(definition, settings(), { mayBeRemoval, runEvent: (event) => untracked(event) }),
    ))
  const state = storeValue(
    computed((): Store<State> => ({ get: () => control().state, subscribe: control().subscribe })),
  )
  effect(() => {
    const next = settings()
    untracked(() => control().update(next))
  })
  const attached = signal<object | null>(null)
  afterRenderEffect((onCleanup) => {
    const given = attached() ?? target?.()
    const element = given && 'nativeElement' in given ? (given.nativeElement as object) : given
    if (element) onCleanup(untracked(() => zone.run(() => control().attach(element))))
  })
  return headlessBinding(control, action, state, (element) => attached.set(element))
}

/**
 * All of a quantity slider's behaviour, for a design system's slider. `input` returns any input of the form, so that
 * the slider follows its reset.
 * @example
 * readonly heat = injectQuantitySlider(() => ({ view: this.room, min: '5 °C', max: '30 °C' }))
 * // <input matSliderThumb #t [value]="heat.state.position" (input)="heat.setPosition(+t.value)" (change)="heat.commit()" />
 */
export function injectQuantitySlider<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
>(
  props: () => SliderProps<U, ModelUnit, Given>,
  input?: Target,
): SliderBinding<(target: object | null) => void, U> {
  return injectHeadless(HEADLESS_SLIDER, 'setPosition', props, input)
}

/**
 * All the behaviour of a box for each part of a mixed unit, for a design system's inputs. `holder` returns the
 * element around the inputs.
 * @example
 * readonly boxes = viewChild<ElementRef>('boxes')
 * readonly height = injectQuantityParts(() => ({ view: this.view, unit: 'foot+inch' }), this.boxes)
 */
export function injectQuantityParts<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(
  props: () => FieldProps<U, ModelUnit, Given, Keep>,
  holder?: Target,
): PartsBinding<(target: object | null) => void, U> {
  return injectHeadless(HEADLESS_PARTS_INPUT, 'setBox', props, holder)
}

/**
 * All the behaviour of a box for each side of a thing, for a design system's inputs.
 * @example
 * readonly parcel = injectDimensionsInput(() => ({ kind: Length, unit: 'centimetre', onChange: save }), this.holder)
 * // Attach it to an element around an input for each of parcel.state.boxes.
 */
export function injectDimensionsInput<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(
  props: () => DimensionsOptions<U, ModelUnit, Given, Keep>,
  holder?: Target,
): GroupBinding<(target: object | null) => void, U> {
  return injectHeadless(HEADLESS_DIMENSIONS_INPUT, 'setBox', props, holder)
}

/**
 * All the behaviour of a box for each end of a range, for a design system's inputs.
 * @example
 * readonly band = injectQuantityRangeInput(() => ({ kind: Mass, modelUnit: 'kilogram', onChange: save }), this.holder)
 * // Attach it to an element around an input for each of band.state.boxes.
 */
export function injectQuantityRangeInput<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(
  props: () => RangeOptions<U, ModelUnit, Given, Keep>,
  holder?: Target,
): GroupBinding<(target: object | null) => void, U> {
  return injectHeadless(HEADLESS_RANGE_INPUT, 'setBox', props, holder)
}

/**
 * All the behaviour of a slider with two thumbs, for a design system's range slider.
 * @example
 * readonly band = injectQuantityRangeSlider(() => ({ kind: Length, min: 0, max: '2 m', onCommit: search }), this.input)
 * // Give the slider band.state.positions, and call band.setPositions and band.commit.
 */
export function injectQuantityRangeSlider<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
>(
  props: () => HeadlessRangeSliderOptions<U, ModelUnit, Given>,
  input?: Target,
): RangeSliderBinding<(target: object | null) => void, U> {
  return injectHeadless(HEADLESS_RANGE_SLIDER, 'setPositions', props, input)
}
