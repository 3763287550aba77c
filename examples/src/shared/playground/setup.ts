import { UnitPreferences, type Precision, type QuantityView } from '@unitfield/views'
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

export type Flag = (typeof FLAGS)[number]

/** What a person has picked, and the view that all the widgets share. */
export interface Setup {
  readonly sample: Sample
  readonly locale: string
  readonly direction: 'ltr' | 'rtl'
  readonly precision: Precision | undefined
  readonly flags: Readonly<Record<Flag, boolean>>
  readonly preferences: UnitPreferences
  readonly view: QuantityView
}

const STARTING_PICKS = new URLSearchParams({ flag: 'stepper' })

/** The amount and the system outlive a change of props. */
export function setUp(picks: Pick<FormData, 'get' | 'getAll'> = STARTING_PICKS, before?: Setup): Setup {
  const [kind, precisionName, locale] = MENUS.map(({ name, options }) => `${picks.get(name) ?? options[0]}`)
  const sample = SAMPLES.find(({ name }) => name === kind)!
  const precision = PRECISIONS[precisionName!]
  const system = before?.preferences.system ?? 'metric'
  const preferences = new UnitPreferences({
    system,
    locale,
    languages: [ar, de, fr, ja],
    precision: 'everyday',
  })
  const amount = before?.sample === sample ? before.view.quantity : sample.start
  return {
    sample,
    locale: locale!,
    direction: locale === 'ar-EG' ? 'rtl' : 'ltr',
    precision,
    flags: Object.fromEntries(
      FLAGS.map((flag) => [flag, picks.getAll('flag').includes(flag)]),
    ) as Setup['flags'],
    preferences,
    view: new sample.kind(amount, {
      preferences,
      units: sample.units,
      systemUnits: sample.systemUnits,
      precision,
    }),
  }
}
