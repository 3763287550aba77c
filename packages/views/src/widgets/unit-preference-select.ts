import { unitLabel } from '../field/core/settings.js'
import { createStore } from '../field/core/store.js'
import type { UnitPreferences } from '../preferences/preferences.js'
import { allowedUnitsOf } from '../text/purpose.js'
import { tableOf } from '../units/kind.js'
import type { DisplayUnit } from '../units/types.js'
import type { Kind } from '../view/types.js'
import type { Chooser } from './display.js'
import { inLanguage } from './labels.js'
import { requirePreferences } from '../view/display-unit.js'

/**
 * The props of `UnitPreferenceSelect`, for a component that wraps it.
 * @example
 * const props: UnitPreferenceSelectProps = { kind: BodyHeight, label: 'Height' }
 */
export interface UnitPreferenceSelectProps<U extends string = string> {
  /** The kind or purpose whose preference it reads and writes. */
  readonly kind: Kind<U>
  /** The visible label. */
  readonly label?: string
  /**
   * The units to list.
   * @default the purpose's, or the kind's everyday units
   */
  readonly units?: readonly NoInfer<DisplayUnit<U>>[]
  /** Replaces the word "Automatic". */
  readonly labels?: { readonly automatic?: string }
  /**
   * The preferences that it reads and writes.
   * @default the provider's
   */
  readonly preferences?: UnitPreferences
}

export const UNIT_PREFERENCE_SELECT_PROPS = [
  'kind',
  'label',
  'units',
  'labels',
  'preferences',
] as const satisfies readonly (keyof UnitPreferenceSelectProps)[]

export interface UnitPreferenceSelectState {
  /** The person's pick. It is empty while they follow the system. */
  readonly value: string
  readonly options: readonly { readonly value: string; readonly label: string }[]
}

/** The options of `UnitPreferenceSelect`. */
export function unitPreferenceSelect(props: UnitPreferenceSelectProps): Chooser<UnitPreferenceSelectState> {
  const table = tableOf(props.kind)
  const preferences = requirePreferences(props.preferences)
  return {
    select: (unit) => (preferences.snapshotSource ?? preferences).setUnit(props.kind, unit || null),
    ...createStore(() => {
      const { picked, automatic } = preferences.unitPreferenceFor(table)
      const words = { ...inLanguage({ automatic: 'Automatic', best: 'best' }, preferences), ...props.labels }
      const nameOf = (unit: string, isLong = true): string =>
        unit === 'best' ? words.best : unitLabel(table, unit, preferences, isLong)
      const { allowedUnits = table.everyday } = allowedUnitsOf(table, props.units)
      const units = new Set([...allowedUnits, ...(picked ? [picked] : [])])
      return {
        value: picked ?? '',
        options: [
          {
            value: '',
            label: automatic ? `${words.automatic} (${nameOf(automatic, false)})` : words.automatic,
          },
          ...[...units].map((unit) => ({ value: unit, label: nameOf(unit) })),
        ],
      }
    }),
  }
}
