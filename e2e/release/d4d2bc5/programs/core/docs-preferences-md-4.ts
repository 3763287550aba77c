import { Length, Mass, UnitPreferences } from '@unitfield/views'

const preferences = new UnitPreferences({ system: 'us', locale: 'en-US', units: { mass: 'kilogram' } })
const height = new Length(180, 'centimetre', { preferences })
height.unit // → 'inch'
preferences.system = 'metric'
height.unit // → 'centimetre'
preferences.setUnit(Mass, 'stone+pound')
preferences.toJSON() // → { system: 'metric', locale: 'en-US', units: { mass: 'stone+pound' } }
