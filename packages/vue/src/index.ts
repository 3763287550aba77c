export { QuantityInput, type QuantityInputProps } from './quantity-input.js'
export { QuantityPartsInput, type QuantityPartsInputProps } from './quantity-parts-input.js'
export { QuantitySlider, type QuantitySliderProps } from './quantity-slider.js'
export type { QuantityTextProps, UnitSystemToggleProps } from '@unitfield/views/internal'
export { QuantityText } from './quantity-text.js'
export { BestUnitPicker, UnitSystemToggle, type BestUnitPickerProps } from './radio-groups.js'
export { provideUnitPreferences, UnitProvider, useUnitPreferences } from './unit-provider.js'
export type { UnitPreferenceSelectProps } from '@unitfield/views/internal'
export { UnitPreferenceSelect } from './unit-preference-select.js'
export { UnitSelect, type UnitSelectProps } from './unit-select.js'
export { useQuantity } from './use-quantity.js'
export { useQuantityInput } from './use-quantity-input.js'
export {
  DimensionsInput,
  QuantityRangeInput,
  type DimensionsInputProps,
  type QuantityRangeInputProps,
} from './group-inputs.js'
export {
  useDimensionsInput,
  useQuantityParts,
  useQuantityRangeInput,
  useQuantityRangeSlider,
  useQuantitySlider,
} from './headless.js'
export { QuantityRangeSlider, type QuantityRangeSliderProps } from './quantity-range-slider.js'
