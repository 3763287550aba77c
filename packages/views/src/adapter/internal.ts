// What the framework adapters share, outside the promise of compatibility. Any release may change it.
export {
  UNIT_PREFERENCE_SELECT_PROPS,
  unitPreferenceSelect,
  type UnitPreferenceSelectProps,
  type UnitPreferenceSelectState,
} from './unit-preference-select.js'
export { createHeadlessDimensions, createHeadlessRange } from '../field/groups/headless-groups.js'
export type { RangeSliderOptions } from '../field/range-slider/create-range-slider.js'
export { createHeadlessRangeSlider } from '../field/range-slider/headless-range-slider.js'
export type {
  DimensionsOptions,
  GroupBinding,
  HeadlessAction,
  HeadlessRangeSliderOptions,
  RangeOptions,
  RangeSliderBinding,
} from './headless.js'
export { keepRadiosOutOfForm, keepRadiosThroughReset, radioGroupName } from './native-choices.js'
export { RANGE_PROPS, RANGE_SLIDER_PROPS, SLIDER_PROPS } from './field-props.js'
export type { SharedParts } from './variant-parts.js'
