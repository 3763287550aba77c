import { UnitPreferences, type Precision, type Quantity, type QuantityView } from '@unitfield/views'
import { ar } from '@unitfield/views/languages/ar'
import { de } from '@unitfield/views/languages/de'
import { fr } from '@unitfield/views/languages/fr'
import { ja } from '@unitfield/views/languages/ja'
import { SAMPLES, type Sample } from './kinds'

const PRECISIONS: Readonly<Record<string, Precision | undefined>> = {
  Automatic: undefined,
  'Whole numbers': { decimals: 0 },
  'Two decimals': { decimals: 2 },
  'Three digits': { significant: 3 },
  Sixteenths: { fraction: 16 },
}

/** The first option of each is chosen at the start. */
export const MENUS = [
  { name: 'kind', label: 'Kind', options: [...new Set(['Length', ...SAMPLES.map(({ name }) => name)])] },
  { name: 'precision', label: 'Precision', options: Object.keys(PRECISIONS) },
  { name: 'locale', label: 'Locale', options: ['en-US', 'en-GB', 'de-DE', 'fr-FR', 'ja-JP', 'ar-EG'] },
]

export const FLAGS = ['stepper', 'preview', 'required', 'readonly', 'disabled'] as const

export const LIMITS = ['min', 'max'] as const

export type Limit = (typeof LIMITS)[number]
export type Flag = (typeof FLAGS)[number]

/** What a person has picked, and the view that all the widgets share. */
export interface Setup {
  readonly sample: Sample
  readonly locale: string
  readonly direction: 'ltr' | 'rtl'
  readonly precision: Precision | undefined
  readonly flags: Readonly<Record<Flag, boolean>>
  readonly min: Quantity
  readonly max: Quantity
  readonly preferences: UnitPreferences
  readonly view: QuantityView
}

const STARTING_PICKS = new URLSearchParams({ flag: 'stepper' })

export const createView = (
  { kind, units, systemUnits }: Sample,
  amount: Quantity | null,
  preferences: UnitPreferences,
): QuantityView => new kind(amount, { preferences, units, systemUnits })

/** The system outlives any change. The view and the limits last until another kind is picked. */
export function setUp(picks: Pick<FormData, 'get' | 'getAll'> = STARTING_PICKS, before?: Setup): Setup {
  const [kind, precisionName, locale] = MENUS.map(({ name, options }) => `${picks.get(name) ?? options[0]}`)
  const sample = SAMPLES.find(({ name }) => name === kind)!
  const precision = PRECISIONS[precisionName!]
  const preferences =
    before?.preferences ??
    new UnitPreferences({ system: 'metric', languages: [ar, de, fr, ja], precision: 'everyday' })
  preferences.locale = locale!
  const { view, min, max } =
    before?.sample === sample ? before : { ...sample, view: createView(sample, sample.start, preferences) }
  view.precision = precision
  return {
    sample,
    locale: locale!,
    direction: locale === 'ar-EG' ? 'rtl' : 'ltr',
    precision,
    flags: Object.fromEntries(
      FLAGS.map((flag) => [flag, picks.getAll('flag').includes(flag)]),
    ) as Setup['flags'],
    min,
    max,
    preferences,
    view,
  }
}

/** The bound of the field that sets a limit: each limit stops at the other. */
export const boundOf = (setup: Setup, limit: Limit): Partial<Record<Limit, Quantity>> =>
  limit === 'min' ? { max: setup.max } : { min: setup.min }

/** A blank changes nothing, as the slider needs both limits. */
export function setLimit(setup: Setup, limit: Limit, amount: Quantity | null): Setup {
  if (!amount) return setup
  const { kind, start } = setup.sample
  const convert = kind.converter(amount.unit, start.unit)
  // More mpg is fewer L/100 km, so a limit that was kept in an inverse unit would bound the wrong side.
  const isInverse = convert(2) < convert(1)
  return { ...setup, [limit]: isInverse ? { value: convert(amount.value), unit: start.unit } : amount }
}
