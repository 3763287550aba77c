import { unitLabel } from '../field/core/settings.js'
import { createStore } from '../field/core/store.js'
import { checkDisplayUnit } from '../units/choices.js'
import type { DisplayUnit } from '../units/types.js'
import { display, pickForView, type Chooser, type DisplayProps } from './display.js'
import { withDisplayProps } from '../field/core/props.js'
import { inLanguage } from './labels.js'

const GROUP_LABELS = { metric: 'Metric', imperial: 'US and UK', us: 'US', uk: 'UK', other: 'Other' }
const LONGEST_FLAT_LIST = 8

/** The props of `UnitSelect`. */
export interface UnitSelectProps<U extends string = string> extends Omit<
  DisplayProps<U>,
  'unit' | 'precision' | 'byUnit' | 'clock'
> {
  /**
   * The chosen unit, if there is no `view`.
   * @default the one that the preferences suggest
   */
  readonly value?: NoInfer<DisplayUnit<U>>
  /** The accessible name, for a dropdown that has no `<label>`. */
  readonly label?: string
  /**
   * With `'short'`, the options are symbols in place of names.
   * @default 'long'
   */
  readonly unitDisplay?: 'short' | 'long'
  /** Replaces the headings of a long list. */
  readonly labels?: Partial<typeof GROUP_LABELS>
}

export const UNIT_SELECT_PROPS = /* @__PURE__ */ withDisplayProps('label', 'unitDisplay', 'labels')

export interface UnitSelectState {
  readonly unit: string
  /** A short list is one group with no label. */
  readonly groups: readonly {
    readonly label: string
    readonly options: readonly { readonly unit: string; readonly label: string }[]
  }[]
}

/** The options of `UnitSelect`. */
export const unitSelect = (props: UnitSelectProps): Chooser<UnitSelectState> => ({
  select: (unit) => pickForView(props, unit),
  ...createStore(() => {
    const { table, settings, unit } = display({ ...props, unit: props.view ? undefined : props.value })
    const units = [
      ...new Set([...(settings.units ?? table.everyday).map((name) => checkDisplayUnit(table, name)), unit]),
    ]
    const options = units.map((name) => ({
      unit: name,
      label: unitLabel(table, name, settings, props.unitDisplay !== 'short'),
    }))
    const groups = Object.entries({ ...inLanguage(GROUP_LABELS, settings), ...props.labels })
      .map(([system, label]) => ({
        label,
        options: options.filter(
          (option) => (table.parts(option.unit)[0].definition.system ?? 'other') === system,
        ),
      }))
      .filter((group) => group.options[0])
    return { unit, groups: units.length > LONGEST_FLAT_LIST && groups[1] ? groups : [{ label: '', options }] }
  }),
})
