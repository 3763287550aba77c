import { unitLabel } from '../field/core/settings.js'
import { createStore } from '../field/core/store.js'
import { SYSTEMS } from '../preferences/locale-keys.js'
import type { UnitPreferences } from '../preferences/preferences.js'
import { format } from '../text/format.js'
import { checkDisplayUnit } from '../units/choices.js'
import { amountIn } from '../units/convert.js'
import { smallest } from '../units/table.js'
import type { DisplayUnit, UnitSystem } from '../units/types.js'
import { requirePreferences, resolveUnit } from '../view/display-unit.js'
import { display, pickForView, type Chooser, type DisplayProps, type GivenQuantity } from './display.js'
import { withDisplayProps } from '../field/core/props.js'
import { inLanguage } from './labels.js'

/** A group of radio buttons. */
export interface RadioGroupState {
  /** Its `data-unitfield` attribute. */
  readonly widget: string
  readonly label: string
  readonly options: readonly {
    readonly value: string
    readonly label: string
    readonly checked: boolean
    /** The word that marks the best unit, on that option alone. */
    readonly mark?: string
  }[]
}

/** The props of `BestUnitPicker`. */
export interface BestUnitPickerProps<U extends string = string, Given extends string = U> extends Omit<
  DisplayProps<U>,
  'unit' | 'clock'
> {
  /** The amount to show, if there is no `view`. */
  readonly quantity?: GivenQuantity<U, Given> | null
  /**
   * The chosen unit, if there is no `view`.
   * @default 'best'
   */
  readonly value?: NoInfer<DisplayUnit<U>> | 'best'
  /**
   * The name of the group.
   * @default 'Unit'
   */
  readonly label?: string
  /** Replaces the words "Automatic" and "best". */
  readonly labels?: { readonly automatic?: string; readonly best?: string }
}

export const BEST_UNIT_PICKER_PROPS = /* @__PURE__ */ withDisplayProps(
  'quantity',
  'precision',
  'byUnit',
  'label',
  'labels',
)

/** The options of `BestUnitPicker`. */
export const bestUnitPicker = (props: BestUnitPickerProps): Chooser<RadioGroupState> => ({
  select: (unit) => pickForView(props, unit),
  ...createStore(() => {
    const value = props.view ? undefined : (props.value ?? 'best')
    const { table, settings, quantity, choice } = display({ ...props, unit: value }, props.quantity)
    const { precision = 'matched' } = settings
    const words = {
      ...inLanguage({ unit: 'Unit', automatic: 'Automatic', best: 'best' }, settings),
      ...props.labels,
    }
    const best = quantity && resolveUnit(table, 'best', settings, quantity)
    const allowedUnits = (settings.units ?? table.everyday).map((name) => checkDisplayUnit(table, name))
    const labelFor = (unit: string): string =>
      unit === 'best'
        ? words.automatic
        : quantity && amountIn(table, quantity, smallest(table.parts(unit))) !== null
          ? format(table, quantity, { ...settings, unit, precision, trimZeros: !settings.precision })
          : unitLabel(table, unit, settings, true)
    return {
      widget: 'best-unit-picker',
      label: props.label ?? words.unit,
      options: [...new Set(['best', ...allowedUnits, best ?? choice, choice])].map((unit) => ({
        value: unit,
        label: labelFor(unit),
        checked: unit === choice,
        mark: unit === best ? words.best : undefined,
      })),
    }
  }),
})

/**
 * The props of `UnitSystemToggle`, for a component that wraps it.
 * @example
 * const props: UnitSystemToggleProps = { systems: ['metric', 'us'] }
 */
export interface UnitSystemToggleProps {
  /**
   * The preferences whose system it switches.
   * @default the provider's
   */
  readonly preferences?: UnitPreferences
  /**
   * The systems to list.
   * @default ['metric', 'us', 'uk']
   */
  readonly systems?: readonly UnitSystem[]
  /**
   * The name of the group.
   * @default 'Units'
   */
  readonly label?: string
  /** Replaces any of the names "Metric", "US" and "UK". */
  readonly labels?: { readonly [System in UnitSystem]?: string }
}

export const UNIT_SYSTEM_TOGGLE_PROPS = [
  'preferences',
  'systems',
  'label',
  'labels',
] as const satisfies readonly (keyof UnitSystemToggleProps)[]

const TOGGLE_WORDS = { units: 'Units', metric: 'Metric', us: 'US', uk: 'UK' }

/** The options of `UnitSystemToggle`. */
export function unitSystemToggle(props: UnitSystemToggleProps): Chooser<RadioGroupState> {
  const { systems = SYSTEMS, label, labels } = props
  const preferences = requirePreferences(props.preferences)
  const words = (): typeof TOGGLE_WORDS => inLanguage(TOGGLE_WORDS, preferences)
  return {
    select: (system) => ((preferences.snapshotSource ?? preferences).system = system as UnitSystem),
    ...createStore(() => ({
      widget: 'system-toggle',
      label: label ?? words().units,
      options: systems.map((system) => ({
        value: system,
        label: labels?.[system] ?? words()[system],
        checked: system === preferences.system,
      })),
    })),
  }
}
