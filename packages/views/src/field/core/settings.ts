import { ANY_COUNT, labelOf, spokenNameOf } from '../../text/label.js'
import { localeOf, type LanguageOptions } from '../../text/language.js'
import { mergeByUnit, purposeOf } from '../../text/purpose.js'
import { tableOf } from '../../units/kind.js'
import type { UnitTable } from '../../units/table.js'
import { checkDisplayUnit } from '../../units/choices.js'
import { checkOption, throwExpected } from '../../units/throw-expected.js'
import { checkPreferences, type DisplayOptions } from '../../view/display-unit.js'
import type { Kind, QuantityView, ViewOptions } from '../../view/types.js'
import { internalsOf } from '../../view/view.js'

export interface SourceProps extends DisplayOptions {
  readonly kind?: Kind
  readonly view?: QuantityView
  /** The application's locale, where its framework has one. */
  readonly defaultLocale?: string
}

export const tableFor = ({ view, kind }: SourceProps): UnitTable =>
  view
    ? internalsOf(view).table
    : tableOf(kind ?? throwExpected('a `kind`, such as Length, or a `view`', kind))

/**
 * Merges the props with their defaults. Props win over the view's options, and those over the purpose's. The locale
 * falls back on the preferences.
 */
export const settingsFor = <Props extends SourceProps>(props: Props): Props & ViewOptions => {
  checkPreferences(props.preferences)
  const own = props.view && internalsOf(props.view).style.value
  const settings: Record<string, unknown> = { ...own }
  for (const key in props) {
    // Frameworks pass `null` for a prop that is not set, so it counts as absent. For the model it means empty.
    const isModel = key === 'value' || key === 'defaultValue'
    settings[key] = isModel ? props[key] : (props[key] ?? settings[key])
  }
  // A view's own preferences win over the provider's, unless the provider's are a snapshot of the same ones for
  // hydration.
  const isSnapshotOfOwn = own?.preferences && own.preferences === props.preferences?.snapshotSource
  const preferences = (isSnapshotOfOwn ? undefined : own?.preferences) ?? props.preferences
  const locale = settings.locale ?? preferences?.locale ?? props.defaultLocale
  const purpose = props.view || props.kind ? purposeOf(tableFor(props)) : undefined
  return Object.assign(settings as Props, {
    preferences,
    locale,
    units: settings.units ?? purpose?.units,
    byUnit: mergeByUnit(purpose, settings),
    precision: settings.precision ?? purpose?.precision ?? preferences?.precision,
    languages: settings.languages ?? preferences?.languages,
  })
}

export const unitLabel = (table: UnitTable, unit: string, options: LanguageOptions, long?: boolean): string =>
  table
    .parts(unit)
    .map((part) => labelOf(table, part, localeOf(options), ANY_COUNT, long) || part.id)
    .join(long ? ', ' : ' ')

export const unitInWords = (table: UnitTable, unit: string, options: LanguageOptions): string =>
  table
    .parts(unit)
    .map((part) => spokenNameOf(table, part, localeOf(options)))
    .join(', ')

/** Throws if a prop that names units has one that the kind lacks. */
export function checkUnitProps(
  table: UnitTable,
  props: DisplayOptions & { readonly modelUnit?: string },
): void {
  for (const name of ['unit', 'modelUnit', 'units'] as const)
    for (const unit of [props[name] ?? []].flat())
      if (unit) checkOption(name, () => checkDisplayUnit(table, unit))
}
