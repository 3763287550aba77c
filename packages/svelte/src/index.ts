export { default as BestUnitPicker } from './BestUnitPicker.svelte'
export { default as DimensionsInput } from './DimensionsInput.svelte'
export { default as QuantityInput } from './QuantityInput.svelte'
export { default as QuantityPartsInput } from './QuantityPartsInput.svelte'
export { default as QuantityRangeInput } from './QuantityRangeInput.svelte'
export { default as QuantityRangeSlider } from './QuantityRangeSlider.svelte'
export { default as QuantitySlider } from './QuantitySlider.svelte'
export { default as QuantityText } from './QuantityText.svelte'
export { default as UnitPreferenceSelect } from './UnitPreferenceSelect.svelte'
export { default as UnitProvider } from './UnitProvider.svelte'
export { default as UnitSelect } from './UnitSelect.svelte'
export { default as UnitSystemToggle } from './UnitSystemToggle.svelte'
export { useUnitPreferences } from './context.js'
export {
  useDimensionsInput,
  useQuantityParts,
  useQuantityRangeInput,
  useQuantityRangeSlider,
  useQuantitySlider,
} from './headless.js'
export { useQuantity } from './use-quantity.js'
export { useQuantityInput } from './use-quantity-input.js'
export type {
  BestUnitPickerProps,
  DimensionsInputProps,
  QuantityInputProps,
  QuantityPartsInputProps,
  QuantityRangeInputProps,
  QuantityRangeSliderProps,
  QuantitySliderProps,
  QuantityTextProps,
  UnitPreferenceSelectProps,
  UnitSelectProps,
  UnitSystemToggleProps,
} from './props.js'
