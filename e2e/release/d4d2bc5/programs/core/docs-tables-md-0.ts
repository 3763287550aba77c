import { Temperature, UnitPreferences } from '@unitfield/views'

const preferences = new UnitPreferences({ system: 'us' })
const unit = preferences.unitOf(Temperature, 'celsius')
unit // → 'fahrenheit'
const series = [20, 25].map(Temperature.converter('celsius', unit))
series // → [68, 77]
