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
import type { FieldProps, SliderProps } from '@unitfield/views'
import {
  createOwnParts,
  createOwnSlider,
  headlessBinding,
  mayBeRemoval,
  withPreferences,
  type AnyFieldProps,
  type OwnParts,
  type OwnSlider,
  type PartsBinding,
  type SliderBinding,
  type Store,
  type UnitName,
} from '@unitfield/views/adapter'
import { injectProvided } from './preferences.js'
import { storeValue } from './stores.js'

type Control = OwnSlider | OwnParts
type Target = () => Element | ElementRef<Element> | null | undefined

function injectHeadless(
  create: (...given: Parameters<typeof createOwnSlider>) => Control,
  action: 'setPosition' | 'setBox',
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
