import * as library from '@unitfield/views'
import {
  persistPreferences,
  UnitPreferences,
  type Kind,
  type QuantityView,
  type UnitDisplay,
} from '@unitfield/views'
import {
  AirTemperature,
  Altitude,
  BodyHeight,
  BodyWeight,
  Distance,
  WindSpeed,
} from '@unitfield/views/purposes'

/** They are saved in `localStorage`, and follow other tabs. */
export function savedPreferences(): UnitPreferences {
  const preferences = new UnitPreferences({ system: 'metric', precision: 'everyday' })
  persistPreferences(preferences)
  return preferences
}

export const PURPOSES: Record<string, Kind> = {
  'Body height': BodyHeight,
  'Body weight': BodyWeight,
  Distance,
  Altitude,
  Temperature: AirTemperature,
  Wind: WindSpeed,
}

export const createProfile = (): { label: string; view: QuantityView }[] => [
  { label: 'Your height', view: new BodyHeight(180, 'centimetre') },
  { label: 'Your weight', view: new BodyWeight(180, 'pound') },
  { label: 'Weekly goal', view: new Distance(40, 'kilometre') },
]

/** The table's columns. Each display says in which unit its numbers are stored. */
export const columnsFor = (preferences: UnitPreferences): { label: string; display: UnitDisplay }[] => [
  { label: 'Distance', display: preferences.displayOf(Distance, 'kilometre') },
  { label: 'Climb', display: preferences.displayOf(Altitude, 'metre') },
  { label: 'Temperature', display: preferences.displayOf(AirTemperature, 'celsius') },
  { label: 'Wind', display: preferences.displayOf(WindSpeed, 'kilometrePerHour') },
]

export const RIDES: number[][] = Array.from({ length: 1000 }, (_, row) => [
  (((row * 7919) % 1200) + 50) / 10,
  ((row * 104_729) % 1500) + 25,
  (((row * 613) % 300) - 50) / 10,
  (row * 389) % 45,
])

export const KINDS: Record<string, Kind> = Object.fromEntries(
  Object.entries(library).flatMap(([name, kind]) =>
    'definition' in kind ? [[name.replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`), kind]] : [],
  ),
)

/** The view holds the list of units. With a list each, the field and the picker would choose different units. */
export const sampleOf = (kind: Kind): QuantityView =>
  new kind(1500, kind.everydayUnits[0]!, { units: kind.everydayUnits })
