import { BETWEEN_BOXES } from '../field/core/input-format.js'
import { earlyName } from '../field/core/static-names.js'
import { checkLocale, DEFAULT_LOCALE } from '../text/locale.js'
import type { UnitTable } from '../units/table.js'

/** `FormData` and `URLSearchParams` are both. */
export interface Entries {
  get(name: string): unknown
  getAll?(name: string): unknown[]
}

/** What a person typed where no script was running. */
export interface EarlyEntry {
  readonly text: string
  readonly unit: string
  readonly locale: string
  /** What the server had drawn. */
  readonly shown: { readonly text: string; readonly unit: string }
}

/** Text that is as the server drew it is no entry: it is rounded, and the stored form is not. */
export function earlyEntry(entries: Entries, name: string): EarlyEntry | undefined {
  const first = entries.get(earlyName('text', name))
  if (typeof first !== 'string') return
  const [shownUnit = '', locale = '', ...rest] = `${entries.get(earlyName('shown', name))}`.split('|')
  const shownText = rest.join('|')
  const hasBoxes = shownText.includes(BETWEEN_BOXES)
  const text = (hasBoxes && entries.getAll?.(earlyName('text', name)).join(BETWEEN_BOXES)) || first
  if (text === shownText) return
  const unit = `${entries.get(earlyName('unit', name)) ?? shownUnit}`
  return { text, locale, unit, shown: { text: shownText, unit: shownUnit } }
}

/**
 * The unit and the locale came with the request, so they may be anything. Only what reading needs of a locale is
 * kept: a language that `Intl` knows, its region and its digits.
 */
export function checked(table: UnitTable, entry: EarlyEntry): EarlyEntry | undefined {
  try {
    table.parts(entry.unit)
    const tag = checkLocale(entry.locale)
    const { locale, numberingSystem } = new Intl.NumberFormat([`${tag}`, DEFAULT_LOCALE]).resolvedOptions()
    const { language, script } = new Intl.Locale(locale)
    return {
      ...entry,
      locale: `${new Intl.Locale(language, { script, region: tag.region, numberingSystem })}`,
    }
  } catch {
    return undefined
  }
}
