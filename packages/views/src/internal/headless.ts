import type { Parts } from '../field/parts-input/headless.js'
import type { GroupState } from '../field/group/state.js'
import type { DimensionsModel, GroupHandle, NotForGroups, RangeModel } from '../field/group/types.js'
import type { RangeSliderOptions } from '../field/range-slider/index.js'
import type { RangeSliderState } from '../field/range-slider/state.js'
import type { RangeSliderActions } from '../field/range-slider/headless.js'
import type { Slider, SliderLimits } from '../field/slider/headless.js'
import type { Field, FieldProps, FieldState } from '../field/types.js'
import type { NotForSlider } from '../field/core/props.js'

type Binding<Api, Attach> = Omit<Api, 'update' | 'subscribe' | 'attach'> & { readonly attach: Attach }

/** What `useQuantitySlider` returns. Its framework tracks `state`. */
export type SliderBinding<Attach, U extends string = string> = Binding<Slider<never, U>, Attach>

/** What `useQuantityParts` returns. Its framework tracks `state`. */
export type PartsBinding<Attach, U extends string = string> = Binding<Parts<never, U>, Attach>

type GroupOptions<U extends string, ModelUnit, Given extends string, Keep> = Omit<
  FieldProps<U, ModelUnit, Given, Keep>,
  NotForGroups
>

/** The options of `useDimensionsInput`. */
export type DimensionsOptions<U extends string, ModelUnit, Given extends string, Keep> = GroupOptions<
  U,
  ModelUnit,
  Given,
  Keep
> &
  DimensionsModel<U, ModelUnit, Given, Keep>

/** The options of `useQuantityRangeInput`. */
export type RangeOptions<U extends string, ModelUnit, Given extends string, Keep> = GroupOptions<
  U,
  ModelUnit,
  Given,
  Keep
> &
  RangeModel<U, ModelUnit, Given, Keep>

/** The options of `useQuantityRangeSlider`. */
export type HeadlessRangeSliderOptions<U extends string, ModelUnit, Given extends string> = Omit<
  RangeOptions<U, ModelUnit, Given, false>,
  NotForSlider
> &
  SliderLimits<U, ModelUnit, Given> &
  RangeSliderOptions

interface GroupActions<U extends string>
  extends Pick<Field<never, U>, 'selectUnit' | 'revert'>, Pick<GroupHandle, 'setAmount'> {}

/** What `useDimensionsInput` and `useQuantityRangeInput` return. */
export interface GroupBinding<Attach, U extends string = string>
  extends GroupActions<U>, Pick<Parts, 'setBox' | 'commit'> {
  /** Everything needed to render the group. The framework tracks it. */
  readonly state: GroupState<GroupState['boxes'][number], U>
  /** Binds the group to an element that holds a text input for each of `state.boxes`. `null` detaches it. */
  readonly attach: Attach
}

/** What `useQuantityRangeSlider` returns. */
export interface RangeSliderBinding<Attach, U extends string = string>
  extends GroupActions<U>, RangeSliderActions {
  /** Everything needed to render the slider. The framework tracks it. */
  readonly state: RangeSliderState<U>
  /** Binds the slider to any input of its form, such as a hidden one, so that it follows a submit and a reset. */
  readonly attach: Attach
}

/** The method by which each headless control is edited. */
export type HeadlessAction = 'setPosition' | 'setPositions' | 'setBox'

/** The object that a headless hook returns. `readState` is tracked by the framework. */
export function headlessBinding<Api extends { readonly state: FieldState }>(
  control: () => Api,
  action: HeadlessAction,
  readState: () => Api['state'],
  attach: (target: object | null) => unknown,
): never {
  // The control is looked up at each call, as Angular creates it only once its inputs are set.
  const methods = [action, 'commit', 'setAmount', 'selectUnit', 'revert'].map((name) => [
    name,
    (...given: unknown[]): void =>
      Reflect.apply(Reflect.get(control(), name) as () => void, undefined, given),
  ])
  return {
    ...Object.fromEntries(methods),
    attach,
    get state() {
      return readState()
    },
  } as never
}
