// What the framework adapters share. Applications need none of it.
export { createController, type Controller } from '../field/controller.js'
export { createPartsField } from '../field/boxes/create-parts-field.js'
export type { PartsState } from '../field/boxes/describe-boxes.js'
export type { SliderState } from '../field/slider/describe-slider.js'
export { createSlider } from '../field/slider/create-slider.js'
export { revertUnlessEcho, type VariantField } from '../field/field-of.js'
export { createOwnField } from '../field/create-field.js'
export { createTextField, tie } from '../field/create-text-field.js'
export { attachAsRef } from '../field/dom/attach.js'
export { mayBeRemoval } from '../field/dom/leave.js'
export type { PageHost as Host } from '../field/controller.js'
export type { Store } from '../field/store.js'
export type { GivenValue, RefusedText } from '../field/types.js'
export type { Checked, UnitName } from '../units/types.js'
export type { Rounding } from '../units/decimal.js'
export type { Chooser, GivenQuantity } from './display.js'
export {
  fieldParts,
  signOf,
  type Attributes,
  type PartAttributes,
  type QuantityInputLabels,
} from './field-parts.js'
export { fieldHandle } from './field-handle.js'
export { FIELD_FLAGS, FIELD_PROPS, splitProps, withPreferences, type AnyFieldProps } from './field-props.js'
export { inputBinding, type InputBinding } from './input-binding.js'
export { earlyChoice, keepThroughReset } from './native-choices.js'
export { QUANTITY_TEXT_PROPS, quantityText, type QuantityTextProps } from './quantity-text.js'
export {
  BEST_UNIT_PICKER_PROPS,
  bestUnitPicker,
  UNIT_SYSTEM_TOGGLE_PROPS,
  unitSystemToggle,
  type BestUnitPickerProps,
  type RadioGroupState,
  type UnitSystemToggleProps,
} from './radio-groups.js'
export {
  followPreferences,
  observeReads,
  preferenceChanges,
  requirePreferences,
  snapshotOf,
  unobserved,
  viewChanges,
  viewFrom,
  type TrackQuantity,
} from './tracking.js'
export { UNIT_SELECT_PROPS, unitSelect, type UnitSelectProps, type UnitSelectState } from './unit-select.js'
export {
  boxesParts,
  sliderParts,
  type BoxesParts,
  type SliderParts,
  type NotForParts,
  type NotForSlider,
} from './variant-parts.js'
export { createOwnParts, type OwnParts } from '../field/boxes/own-parts.js'
export { createOwnSlider, type OwnSlider, type SliderLimits } from '../field/slider/own-slider.js'
export { headlessBinding, type PartsBinding, type SliderBinding } from './headless.js'
export { createDimensionsField, createRangeField } from '../field/groups/create-groups.js'
export type { GroupState } from '../field/groups/describe-group.js'
export type { DimensionsModel, NotForGroups, Pair, RangeModel } from '../field/groups/types.js'
export { createRangeSlider } from '../field/range-slider/create-range-slider.js'
export type { RangeSliderState } from '../field/range-slider/describe-range-slider.js'
export { groupParts, rangeSliderParts, type GroupParts, type RangeSliderParts } from './group-parts.js'
