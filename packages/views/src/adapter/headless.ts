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
  // The control is looked up at each call, as Angular makes it only once its inputs are set.
  const ownAction =
    action === 'setPosition'
      ? { setPosition: (position: number) => (control() as OwnSlider).setPosition(position) }
      : { setBox: (...given: Parameters<OwnParts['setBox']>) => (control() as OwnParts).setBox(...given) }
  const shared: Pick<OwnParts, 'commit' | 'setAmount' | 'selectUnit' | 'revert'> = {
    commit: (position?: number) => (control() as OwnSlider).commit(position),
    setAmount: (quantity) => control().setAmount(quantity),
    selectUnit: (unit) => control().selectUnit(unit),
    revert: () => control().revert(),
  }
  return {
    ...ownAction,
    ...shared,
    attach,
    get state() {
      return readState()
    },
  } as never
}
