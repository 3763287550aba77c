'use client'

export { QuantityInput, type QuantityInputProps } from './quantity-input.js'
export { QuantityPartsInput, type QuantityPartsInputProps } from './quantity-parts-input.js'
export { QuantitySlider, type QuantitySliderProps } from './quantity-slider.js'
export { QuantityText, type QuantityTextProps } from './quantity-text.js'
export {
  BestUnitPicker,
  UnitSystemToggle,
  type BestUnitPickerProps,
  type UnitSystemToggleProps,
} from './radio-groups.js'
export { UnitProvider, useUnitPreferences } from './unit-provider.js'
export { UnitPreferenceSelect, type UnitPreferenceSelectProps } from './unit-preference-select.js'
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
