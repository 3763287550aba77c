export { default as BestUnitPicker } from './BestUnitPicker.svelte'
export { default as QuantityInput } from './QuantityInput.svelte'
export { default as QuantityPartsInput } from './QuantityPartsInput.svelte'
export { default as QuantitySlider } from './QuantitySlider.svelte'
export { default as QuantityText } from './QuantityText.svelte'
export { default as UnitProvider } from './UnitProvider.svelte'
export { default as UnitSelect } from './UnitSelect.svelte'
export { default as UnitSystemToggle } from './UnitSystemToggle.svelte'
export { useUnitPreferences } from './context.js'
export { useQuantity } from './use-quantity.js'
export { useQuantityInput } from './use-quantity-input.js'
export type {
  BestUnitPickerProps,
  QuantityInputProps,
  QuantityPartsInputProps,
  QuantitySliderProps,
  QuantityTextProps,
  UnitSelectProps,
  UnitSystemToggleProps,
} from './props.js'
