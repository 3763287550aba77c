// What the framework adapters share. It is outside the promise of compatibility, and any release may change it.
export { revertUnlessEcho, type FieldApi } from '../field/core/api.js'
export type {
  Attributes,
  ControlParts,
  PartAttributes,
  QuantityInputLabels,
} from '../field/core/attributes.js'
export type { DOMHost as Host } from '../field/core/controller.js'
export type { ComponentDefinition, FieldDefinition } from '../field/core/definition.js'
export { fieldHandle, methodsOf } from '../field/core/handle.js'
export {
  FIELD_FLAGS,
  FIELD_PROPS,
  splitProps,
  withPreferences,
  type AnyFieldProps,
  type NotForParts,
  type NotForSlider,
} from '../field/core/props.js'
export type { Store } from '../field/core/store.js'
export { createControl } from '../field/create-control.js'
export { attachAsRef } from '../field/dom/attach.js'
export { mayBeRemoval } from '../field/dom/blur.js'
export type { GivenValue, RefusedText } from '../field/types.js'
export type { Rounding } from '../units/decimal.js'
export type { Checked, UnitName } from '../units/types.js'

// The controls
export { HEADLESS_DIMENSIONS_INPUT } from '../field/dimensions/headless.js'
export { DIMENSIONS_INPUT } from '../field/dimensions/index.js'
export type { GroupParts } from '../field/group/attributes.js'
export type { GroupDefinition } from '../field/group/index.js'
export type { GroupState } from '../field/group/state.js'
export type { DimensionsModel, NotForGroups, Pair, RangeModel } from '../field/group/types.js'
export type { PartsInputParts } from '../field/parts-input/attributes.js'
export { HEADLESS_PARTS_INPUT } from '../field/parts-input/headless.js'
export { PARTS_INPUT } from '../field/parts-input/index.js'
export type { PartsState } from '../field/parts-input/state.js'
export type { RangeSliderParts } from '../field/range-slider/attributes.js'
export { HEADLESS_RANGE_SLIDER } from '../field/range-slider/headless.js'
export { RANGE_SLIDER, type RangeSliderChange, type RangeSliderOptions } from '../field/range-slider/index.js'
export type { RangeSliderState } from '../field/range-slider/state.js'
export { HEADLESS_RANGE_INPUT } from '../field/range/headless.js'
export { RANGE_INPUT } from '../field/range/index.js'
export type { SliderParts, TrackParts } from '../field/slider/attributes.js'
export { HEADLESS_SLIDER, type SliderChange, type SliderLimits } from '../field/slider/headless.js'
export { SLIDER } from '../field/slider/index.js'
export type { SliderState } from '../field/slider/state.js'
export type { TextInputParts } from '../field/text-input/attributes.js'
export { inputBinding, type InputBinding } from '../field/text-input/binding.js'
export { HEADLESS_TEXT_INPUT } from '../field/text-input/headless.js'
export { TEXT_INPUT } from '../field/text-input/index.js'
export * from './headless.js'

// The widgets that have no editor
export type { Chooser, GivenQuantity } from '../widgets/display.js'
export * from '../widgets/native-choices.js'
export * from '../widgets/quantity-text.js'
export * from '../widgets/radio-groups.js'
export * from '../widgets/unit-preference-select.js'
export * from '../widgets/unit-select.js'

export * from './tracking.js'
export { requirePreferences } from '../view/display-unit.js'
