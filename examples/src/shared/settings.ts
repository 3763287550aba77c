import * as library from '@unitfield/views'
import {
  FuelEconomy,
  Length,
  Mass,
  persistPreferences,
  preferredUnit,
  Speed,
  Temperature,
  UnitPreferences,
  type Kind,
  type QuantityView,
} from '@unitfield/views'

/** They are saved in `localStorage`, and follow other tabs. */
export function savedPreferences(): UnitPreferences {
  const preferences = new UnitPreferences({ system: 'metric', usages: preferredUnit, precision: 'everyday' })
  persistPreferences(preferences)
  return preferences
}

export const createProfile = (): { label: string; view: QuantityView }[] => [
  {
    label: 'Height',
    view: new Length(180, 'centimetre', { usage: 'person-height', precision: { decimals: 0 } }),
  },
  { label: 'Weight', view: new Mass(180, 'pound', { usage: 'person', precision: { decimals: 1 } }) },
  { label: 'Commute', view: new Length(12, 'kilometre', { precision: { decimals: 1 } }) },
  { label: 'Room temperature', view: new Temperature(21, 'celsius', { precision: { decimals: 1 } }) },
  { label: 'Cycling speed', view: new Speed(24, 'kilometrePerHour', { precision: { decimals: 1 } }) },
  {
    label: 'Fuel economy',
    view: new FuelEconomy(5.6, 'litrePer100Kilometre', { precision: { decimals: 1 } }),
  },
]

/** A column's numbers are stored in `modelUnit`. */
export const COLUMNS: { label: string; kind: Kind; modelUnit: string }[] = [
  { label: 'Distance', kind: Length, modelUnit: 'kilometre' },
  { label: 'Cargo', kind: Mass, modelUnit: 'kilogram' },
  { label: 'Temperature', kind: Temperature, modelUnit: 'celsius' },
]

export const TRIPS: number[][] = Array.from({ length: 1000 }, (_, row) => [
  (((row * 7919) % 4000) + 50) / 10,
  ((row * 104_729) % 900) + 25,
  (((row * 613) % 300) - 50) / 10,
])

export const KINDS: Record<string, Kind> = Object.fromEntries(
  Object.entries(library).flatMap(([name, kind]) =>
    'definition' in kind ? [[name.replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`), kind]] : [],
  ),
)

export const sampleOf = (kind: Kind): QuantityView => new kind(1500, kind.everydayUnits[0]!)
