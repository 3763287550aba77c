// What the framework adapters share, outside the promise of compatibility. Any release may change it.
export {
  UNIT_PREFERENCE_SELECT_PROPS,
  unitPreferenceSelect,
  type UnitPreferenceSelectProps,
  type UnitPreferenceSelectState,
} from '../widgets/unit-preference-select.js'
export { createHeadlessDimensions, createHeadlessRange } from '../field/group/headless.js'
export type { RangeSliderOptions } from '../field/range-slider/index.js'
export { createHeadlessRangeSlider } from '../field/range-slider/headless.js'
export type {
  DimensionsOptions,
  GroupBinding,
  HeadlessAction,
  HeadlessRangeSliderOptions,
  RangeOptions,
  RangeSliderBinding,
} from './headless.js'
export { keepRadiosOutOfForm, keepRadiosThroughReset, radioGroupName } from '../widgets/native-choices.js'
export { RANGE_PROPS, RANGE_SLIDER_PROPS, SLIDER_PROPS } from '../field/core/props.js'
export type { SharedParts } from '../field/slider/attributes.js'
