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
  createOwnParts,
  createOwnSlider,
  headlessBinding,
  mayBeRemoval,
  withPreferences,
  type AnyFieldProps,
  type PartsBinding,
  type SliderBinding,
  type Store,
  type UnitName,
  type VariantField,
} from '@unitfield/views/adapter'
import {
  createHeadlessDimensions,
  createHeadlessRange,
  createHeadlessRangeSlider,
  type DimensionsOptions,
  type GroupBinding,
  type HeadlessAction,
  type HeadlessRangeSliderOptions,
  type RangeOptions,
  type RangeSliderBinding,
} from '@unitfield/views/internal'
import { injectProvided } from './preferences.js'
import { storeValue } from './stores.js'

type Control = VariantField<FieldState>
type Target = () => Element | ElementRef<Element> | null | undefined

function injectHeadless(
  create: (...given: Parameters<typeof createOwnSlider>) => Control,
  action: HeadlessAction,
  props: () => object,
  target?: Target,
): never {
  const [provided, defaultLocale, zone] = [injectProvided(), inject(LOCALE_ID), inject(NgZone)]
  const settings = (): AnyFieldProps =>
    withPreferences({ defaultLocale, ...props() }, provided) as AnyFieldProps
  let created: Control | undefined
  // Made late, as its props may read a component's inputs.
  const control = (): Control =>
    (created ??= untracked(() => create(settings(), { mayBeRemoval, runEvent: (event) => untracked(event) })))
  const state = storeValue(
    computed((): Store<Control['state']> => ({ get: () => control().state, subscribe: control().subscribe })),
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
 * All of a quantity slider's behaviour, for a design system's slider. `input` gives an input of the form whose reset it should follow.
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
  return injectHeadless(createOwnSlider, 'setPosition', props, input)
}

/**
 * All the behaviour of a box for each part of a mixed unit, for a design system's inputs. `holder` gives the element that they stand in.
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
  return injectHeadless(createOwnParts, 'setBox', props, holder)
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
  return injectHeadless(createHeadlessDimensions, 'setBox', props, holder)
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
  return injectHeadless(createHeadlessRange, 'setBox', props, holder)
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
  return injectHeadless(createHeadlessRangeSlider, 'setPositions', props, input)
}
