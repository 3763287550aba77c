import { Length, preferredUnit, UnitPreferences } from '@unitfield/views'

preferredUnit(Length, { value: 3, unit: 'kilometre' }, { locale: 'en-GB', usage: 'road' }) // → 'mile'

const preferences = new UnitPreferences({ system: 'us', usages: preferredUnit })
new Length(180, 'centimetre', { preferences, usage: 'person-height' }).unit // → 'foot+inch'
