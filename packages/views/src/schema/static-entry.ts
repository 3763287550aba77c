import { BOX_SEPARATOR } from '../field/core/input-format.js'
import { staticName } from '../field/core/static-names.js'
import { checkLocale, DEFAULT_LOCALE } from '../text/locale.js'
import type { UnitTable } from '../units/table.js'

/** What `FormData` and `URLSearchParams` have in common. */
export interface Entries {
  get(name: string): unknown
  getAll?(name: string): unknown[]
}

/** What the user entered before hydration, or with JavaScript off. */
export interface StaticEntry {
  readonly text: string
  readonly unit: string
  readonly locale: string
  /** What the server rendered. */
  readonly shown: { readonly text: string; readonly unit: string }
}

/**
 * Returns `undefined` if the text is as the server rendered it. That text is rounded, so the stored form is used
 * instead.
 */
export function staticEntry(entries: Entries, name: string): StaticEntry | undefined {
  const first = entries.get(staticName('text', name))
  if (typeof first !== 'string') return
  const [shownUnit = '', locale = '', ...rest] = `${entries.get(staticName('shown', name))}`.split('|')
  const shownText = rest.join('|')
  const hasBoxes = shownText.includes(BOX_SEPARATOR)
  const text = (hasBoxes && entries.getAll?.(staticName('text', name)).join(BOX_SEPARATOR)) || first
  if (text === shownText) return
  const unit = `${entries.get(staticName('unit', name)) ?? shownUnit}`
  return { text, locale, unit, shown: { text: shownText, unit: shownUnit } }
}

/**
 * The unit and the locale come from the request, so they are checked. Of the locale, only a language that `Intl`
 * knows, its region and its digits are kept.
 */
export function checked(table: UnitTable, entry: StaticEntry): StaticEntry | undefined {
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
