import * as library from '@unitfield/views'
import type { DisplayOptions, Kind, Quantity } from '@unitfield/views'

/** A kind, with an amount to start from and limits for the slider. */
export interface Sample {
  readonly name: string
  readonly kind: Kind
  readonly units: readonly string[]
  readonly systemUnits?: DisplayOptions['systemUnits']
  readonly start: Quantity
  readonly min: Quantity
  readonly max: Quantity
}

type Scene = readonly [min: number, start: number, max: number, units?: readonly string[]]

/** Amounts are in the first of the units. Any other kind runs from 1 to 100 of its first everyday unit. */
const SCENES: Readonly<Record<string, Scene>> = {
  BloodGlucose: [40, 99, 400],
  EnergyEconomy: [8, 16, 40],
  FuelEconomy: [2, 6, 20],
  GaugePressure: [100, 220, 400],
  Length: [100, 180, 220, ['centimetre', 'metre', 'foot+inch', 'inch']],
  Mass: [30, 80, 200, ['kilogram', 'pound', 'stone+pound']],
  Pace: [3, 5.5, 10],
  Temperature: [5, 21, 30],
  Time: [5, 95, 240, ['minute', 'hour+minute', 'hour+minute+second']],
}

/** People give their own height and weight in these, where the nearest unit would be inches or pounds. */
const SYSTEM_UNITS: Readonly<Record<string, Sample['systemUnits']>> = {
  Length: { us: 'foot+inch', uk: 'foot+inch' },
  Mass: { uk: 'stone+pound' },
}

export const SAMPLES: readonly Sample[] = Object.entries(library as object as Record<string, Kind>)
  .filter(([, kind]) => 'definition' in kind)
  .map(([name, kind]) => {
    const [min, start, max, units = kind.everydayUnits] = SCENES[name] ?? [1, 20, 100]
    const amount = (value: number): Quantity => ({ value, unit: units[0]! })
    return {
      name,
      kind,
      units,
      systemUnits: SYSTEM_UNITS[name],
      start: amount(start),
      min: amount(min),
      max: amount(max),
    }
  })
  .sort((a, b) => a.name.localeCompare(b.name))
