import { Length, Mass, type LanguagePack, type Quantity, type UnitOf } from '@unitfield/views'
import { readQuantity } from '@unitfield/views/schema'
import { readSubmission, sentEntries, type Submission } from './submission'

export interface Person {
  height: Quantity<UnitOf<typeof Length>> | null
  weight: Quantity<UnitOf<typeof Mass>> | null
}

const PERSON: Person = {
  height: { value: 175, unit: 'centimetre' },
  weight: { value: 180, unit: 'pound' },
}

export const HEIGHT = {
  units: ['centimetre', 'foot+inch'],
  min: { value: 30, unit: 'centimetre' },
  max: { value: 275, unit: 'centimetre' },
} as const

export const WEIGHT = {
  units: ['kilogram', 'pound', 'stone+pound'],
  min: { value: 1, unit: 'kilogram' },
  max: { value: 500, unit: 'kilogram' },
} as const

export const LOCALES = {
  'en-US': 'English (US)',
  'en-GB': 'English (UK)',
  'de-DE': 'Deutsch',
  'fr-FR': 'Français',
  'hi-IN': 'हिन्दी',
  'ja-JP': '日本語',
  'ar-EG': 'العربية',
}

export function readPerson(): Submission<Person> {
  const sent = sentEntries()
  return readSubmission(sent, PERSON, {
    height: readQuantity(sent, 'height', Length, { ...HEIGHT, required: true }),
    weight: readQuantity(sent, 'weight', Mass, { ...WEIGHT, required: true }),
  })
}

/** Feet and inches are sent as inches alone, which the field does not offer, so it would fall back to centimetres. */
export const heightUnitOf = ({ height }: Person): (typeof HEIGHT.units)[number] =>
  height?.unit === 'inch' || height?.unit === 'foot' ? 'foot+inch' : 'centimetre'

/** The form sends its locale too, so that the page comes back in the same one. */
export const readLocale = (): string =>
  Object.keys(LOCALES).find((tag) => tag === sentEntries().get('locale')) ?? 'en-US'

const PACKS: Record<string, () => Promise<LanguagePack>> = {
  de: async () => (await import('@unitfield/views/languages/de')).de,
  fr: async () => (await import('@unitfield/views/languages/fr')).fr,
  hi: async () => (await import('@unitfield/views/languages/hi')).hi,
  ja: async () => (await import('@unitfield/views/languages/ja')).ja,
  ar: async () => (await import('@unitfield/views/languages/ar')).ar,
}

const loaded: LanguagePack[] = []

/** Turns the page the locale's way, and fetches its pack. It gives all packs so far, so a slow answer spoils nothing. */
export async function loadLanguage(locale: string): Promise<LanguagePack[]> {
  const { language } = new Intl.Locale(locale)
  document.dir = language === 'ar' ? 'rtl' : 'ltr'
  const pack = await PACKS[language]?.()
  if (pack && !loaded.includes(pack)) loaded.push(pack)
  return [...loaded]
}

export const pretty = (model: unknown): string => JSON.stringify(model, null, 2)
