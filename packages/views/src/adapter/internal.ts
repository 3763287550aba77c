// What the framework adapters share, outside the promise of compatibility. Any release may change it.
export {
  UNIT_PREFERENCE_SELECT_PROPS,
  unitPreferenceSelect,
  type UnitPreferenceSelectProps,
  type UnitPreferenceSelectState,
} from './unit-preference-select.js'
