export * from './kinds/index.js'
export { defineConcentration } from './kinds/concentration.js'
export { defineScreenLength } from './kinds/screen-length.js'
export { defineQuantity } from './view/define-quantity.js'
export { definePurpose } from './view/define-purpose.js'
export { inEveryUnit, splitIntoParts } from './view/amounts.js'
export { UnitPreferences, type PreferencesJSON } from './preferences/preferences.js'
export { persistPreferences } from './preferences/persist.js'
export { preferredUnit } from './preferences/preferred-unit.js'
export { createField } from './field/text-input/headless.js'
export { createParts, type Parts } from './field/parts-input/headless.js'
export { createSlider, type Slider, type SliderProps } from './field/slider/headless.js'

export type {
  Dimension,
  DisplayUnit,
  Factor,
  KindDefinition,
  Quantity,
  UnitDefinition,
  UnitSystem,
} from './units/types.js'
export type { Messages, ParseErrorCode, ParseResult, TextError } from './text/errors.js'
export type { FormatOptions } from './text/format.js'
export type { LanguagePack } from './text/language.js'
export type { ParseOptions } from './text/parse.js'
export type { ByUnit, Precision } from './text/precision.js'
export type { UnitDisplay } from './preferences/unit-display.js'
export type { BestOptions } from './view/best.js'
export type { DisplayOptions } from './view/display-unit.js'
export type { Kind, QuantityView, UnitOf, View, ViewOptions } from './view/types.js'
export type {
  Field,
  FieldHandle,
  FieldOptions,
  FieldProps,
  FieldState,
  FieldValue,
  Reader,
} from './field/types.js'
export type { PartsState } from './field/parts-input/state.js'
export type { GroupHandle } from './field/group/types.js'
export type { SliderState } from './field/slider/state.js'
