// What the framework adapters share. Applications need none of it.
export { createController, type Controller } from '../field/core/controller.js'
export { createPartsField } from '../field/parts-input/index.js'
export type { PartsState } from '../field/parts-input/state.js'
export type { SliderState } from '../field/slider/state.js'
export { createSlider } from '../field/slider/index.js'
export { revertUnlessEcho, type VariantField } from '../field/core/api.js'
export { createOwnField } from '../field/text-input/headless.js'
export { createTextField, tie } from '../field/text-input/index.js'
export { attachAsRef } from '../field/dom/attach.js'
export { mayBeRemoval } from '../field/dom/blur.js'
export type { PageHost as Host } from '../field/core/controller.js'
export type { Store } from '../field/core/store.js'
export type { GivenValue, RefusedText } from '../field/types.js'
export type { Checked, UnitName } from '../units/types.js'
export type { Rounding } from '../units/decimal.js'
export type { Chooser, GivenQuantity } from '../widgets/display.js'
export {
  fieldParts,
  signOf,
  type Attributes,
  type PartAttributes,
  type QuantityInputLabels,
} from '../field/core/attributes.js'
export { fieldHandle } from '../field/core/handle.js'
export {
  FIELD_FLAGS,
  FIELD_PROPS,
  splitProps,
  withPreferences,
  type AnyFieldProps,
} from '../field/core/props.js'
export { inputBinding, type InputBinding } from '../field/text-input/binding.js'
export { earlyChoice, keepThroughReset } from '../widgets/native-choices.js'
export { QUANTITY_TEXT_PROPS, quantityText, type QuantityTextProps } from '../widgets/quantity-text.js'
export {
  BEST_UNIT_PICKER_PROPS,
  bestUnitPicker,
  UNIT_SYSTEM_TOGGLE_PROPS,
  unitSystemToggle,
  type BestUnitPickerProps,
  type RadioGroupState,
  type UnitSystemToggleProps,
} from '../widgets/radio-groups.js'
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
} from '../internal/tracking.js'
export {
  UNIT_SELECT_PROPS,
  unitSelect,
  type UnitSelectProps,
  type UnitSelectState,
} from '../widgets/unit-select.js'
export {
  boxesParts,
  sliderParts,
  type BoxesParts,
  type SliderParts,
  type NotForParts,
  type NotForSlider,
} from '../field/slider/attributes.js'
export { createOwnParts, type OwnParts } from '../field/parts-input/headless.js'
export { createOwnSlider, type OwnSlider, type SliderLimits } from '../field/slider/headless.js'
export { headlessBinding, type PartsBinding, type SliderBinding } from '../internal/headless.js'
export { createDimensionsField, createRangeField } from '../field/group/index.js'
export type { GroupState } from '../field/group/state.js'
export type { DimensionsModel, NotForGroups, Pair, RangeModel } from '../field/group/types.js'
export { createRangeSlider } from '../field/range-slider/index.js'
export type { RangeSliderState } from '../field/range-slider/state.js'
export {
  groupParts,
  rangeSliderParts,
  type GroupParts,
  type RangeSliderParts,
} from '../field/group/attributes.js'
