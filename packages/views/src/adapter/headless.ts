import type { OwnParts, Parts } from '../field/boxes/own-parts.js'
import type { OwnSlider, Slider } from '../field/slider/own-slider.js'

type Binding<Control, Attach> = Omit<Control, 'update' | 'subscribe' | 'attach'> & { readonly attach: Attach }

/** What `useQuantitySlider` returns. Its framework tracks `state`. */
export type SliderBinding<Attach, U extends string = string> = Binding<Slider<never, U>, Attach>

/** What `useQuantityParts` returns. Its framework tracks `state`. */
export type PartsBinding<Attach, U extends string = string> = Binding<Parts<never, U>, Attach>

/** What an application gets of a headless control. `readState` is tracked by the framework. */
export function headlessBinding<Control extends OwnSlider | OwnParts>(
  control: () => Control,
  action: 'setPosition' | 'setBox',
  readState: () => Control['state'],
  attach: (target: object | null) => unknown,
): never {
  const methods = [action, 'commit', 'setAmount', 'selectUnit', 'revert'].map((name) => [
    name,
    (...given: unknown[]) => Reflect.apply(Reflect.get(control(), name) as () => void, undefined, given),
  ])
  return {
    ...Object.fromEntries(methods),
    attach,
    get state() {
      return readState()
    },
  } as never
}
