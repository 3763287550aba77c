import { DataSize, Length, Mass, persistPreferences, Temperature, UnitPreferences } from '@unitfield/views'
import { readDimensions, readQuantity, readRange } from '@unitfield/views/schema'
import { readSubmission, sentEntries, type Submission } from './submission'

type Amount = number | null

/** As a database holds it: centimetres, kilograms, degrees Celsius and gigabytes. */
export interface Product {
  size: Amount[] | null
  weight: Amount
  shipping: [Amount, Amount]
  running: [Amount, Amount]
  capacity: Amount
}

const PRODUCT: Product = {
  size: [30, 20, 10],
  weight: 1.8,
  shipping: [-20, 60],
  running: [5, 35],
  capacity: 4000,
}

export function savedPreferences(): UnitPreferences {
  const preferences = new UnitPreferences({ system: 'metric', precision: 'everyday' })
  // It has its own key, as the settings page can save the UK's system, which the shop does not offer.
  persistPreferences(preferences, { key: 'unitfield.shop.preferences' })
  return preferences
}

export const SIZE = {
  kind: Length,
  modelUnit: 'centimetre',
  units: ['centimetre', 'inch'],
  min: 0,
  max: '3 m',
} as const
export const WEIGHT = { kind: Mass, modelUnit: 'kilogram', min: 0, max: '70 kg' } as const
export const HEAT = { kind: Temperature, modelUnit: 'celsius', min: -40, max: 80 } as const
export const RUNNING = { ...HEAT, marks: [0, 20, 40], minGap: 5, openEnds: true } as const
export const CAPACITY = {
  kind: DataSize,
  modelUnit: 'gigabyte',
  unit: 'best',
  units: ['gigabyte', 'terabyte'],
  min: '10 GB',
  max: '64 TB',
  scale: 'log',
} as const
export const WEIGHT_UNITS = ['gram', 'kilogram', 'ounce', 'pound'] as const

export function readProduct(): Submission<Product> {
  const sent = sentEntries()
  return readSubmission(sent, PRODUCT, {
    size: readDimensions(sent, 'size', Length, { ...SIZE, required: true }),
    weight: readQuantity(sent, 'weight', Mass, WEIGHT),
    shipping: readRange(sent, 'shipping', Temperature, HEAT),
    running: readRange(sent, 'running', Temperature, RUNNING),
    // A reader states its limits in one unit, so it takes no `'best'`.
    capacity: readQuantity(sent, 'capacity', DataSize, { ...CAPACITY, unit: 'gigabyte' }),
  })
}

export interface Item {
  readonly name: string
  weight: Amount
}

export const createStock = (): Item[] => [
  { name: 'Drive', weight: 1.8 },
  { name: 'Cable', weight: 0.085 },
  { name: 'Rack', weight: 12.5 },
  { name: 'Power supply', weight: 0.64 },
]

export const byWeight = (stock: readonly Item[]): Item[] =>
  stock.toSorted((a, b) => (a.weight ?? 0) - (b.weight ?? 0))

export const oneLineEach = (product: Product): string =>
  Object.entries(product)
    .map(([name, value]) => `${name}: ${JSON.stringify(value)}`)
    .join('\n')
