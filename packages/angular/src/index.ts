export { injectQuantity } from './inject-quantity.js'
export { injectUnitPreferences, provideUnitPreferences } from './preferences.js'
export { QuantityInput } from './quantity-input.js'
export { QuantityInputDirective } from './quantity-input-directive.js'
export { QuantityPartsInput } from './quantity-parts-input.js'
export { QuantityPipe } from './quantity-pipe.js'
export { QuantitySlider } from './quantity-slider.js'
export { QuantityText } from './quantity-text.js'
export { BestUnitPicker, UnitSystemToggle } from './radio-groups.js'
export { UnitPreferenceSelect } from './unit-preference-select.js'
export { UnitSelect } from './unit-select.js'
export { DimensionsInput, QuantityRangeInput } from './group-inputs.js'
export {
  injectDimensionsInput,
  injectQuantityParts,
  injectQuantityRangeInput,
  injectQuantityRangeSlider,
  injectQuantitySlider,
} from './headless.js'
export { QuantityRangeSlider } from './quantity-range-slider.js'
