import type { DisplayUnit } from '@unitfield/views'
import {
  BEST_UNIT_PICKER_PROPS,
  bestUnitPicker,
  keepRadiosOutOfForm,
  keepRadiosThroughReset,
  radioGroupName,
  splitProps,
  UNIT_SYSTEM_TOGGLE_PROPS,
  unitSystemToggle,
  type BestUnitPickerProps as SharedPickerProps,
  type Chooser,
  type RadioGroupState,
  type UnitSystemToggleProps as SharedToggleProps,
} from '@unitfield/views/internal'
import { useId, type ComponentPropsWithRef, type ReactNode } from 'react'
import { useDOMEffect, usePreHydrationChoice, useElement, withRef } from './elements.js'
import { MODEL_PROPS, useModel, type ModelProps, type WithAttributes } from './model.js'
import { useStore } from './stores.js'
import { useProvided } from './unit-provider.js'

type Attributes = ComponentPropsWithRef<'fieldset'>

function useRadioGroup(
  chooser: Chooser<RadioGroupState>,
  attributes: Attributes,
  onPick?: (value: string) => void,
): ReactNode {
  const name = radioGroupName(useId())
  const state = useStore(chooser)
  const { widget, label: legend, options } = state
  function pick(value: string): void {
    chooser.select(value)
    onPick?.(value)
  }
  const fieldset = useElement(attributes.ref)
  usePreHydrationChoice(fieldset, pick)
  useDOMEffect(() => {
    keepRadiosOutOfForm(fieldset.current!)
    keepRadiosThroughReset(fieldset.current!, state)
  })
  return (
    <fieldset data-unitfield={widget} {...attributes} ref={fieldset}>
      <legend data-part="label">{legend}</legend>
      {options.map(({ value, label, checked, mark }) => (
        <label key={value} data-part="option" data-best={mark && ''}>
          <input type="radio" name={name} value={value} checked={checked} onChange={() => pick(value)} />
          <span>{label}</span>
          {mark && <span data-part="mark">{mark}</span>}
        </label>
      ))}
    </fieldset>
  )
}

/**
 * The props of `BestUnitPicker`, for a component that wraps it.
 * @example
 * const props: BestUnitPickerProps = { view: distance }
 */
export type BestUnitPickerProps<U extends string = string, Given extends string = U> = WithAttributes<
  SharedPickerProps<U, Given> & ModelProps<NoInfer<DisplayUnit<U>> | 'best'>,
  Attributes
>

function Picker<U extends string, Given extends string = U>(props: BestUnitPickerProps<U, Given>): ReactNode
function Picker(props: BestUnitPickerProps): ReactNode {
  const [own, attributes] = splitProps(props, [...BEST_UNIT_PICKER_PROPS, ...MODEL_PROPS])
  const [value, setValue] = useModel(own)
  return useRadioGroup(bestUnitPicker(useProvided({ ...own, value })), attributes, setValue)
}

/**
 * One amount in each unit, with the best one marked. Its `value` is the unit; or give it a `view`.
 * @example
 * <BestUnitPicker view={distance} label="Show as" />
 */
export const BestUnitPicker: typeof Picker = /* @__PURE__ */ withRef(Picker)

/**
 * The props of `UnitSystemToggle`, for a component that wraps it.
 * @example
 * const props: UnitSystemToggleProps = { systems: ['metric', 'us'] }
 */
export type UnitSystemToggleProps = WithAttributes<SharedToggleProps, Attributes>

function Toggle(props: UnitSystemToggleProps): ReactNode {
  const [own, attributes] = splitProps(props, UNIT_SYSTEM_TOGGLE_PROPS)
  return useRadioGroup(unitSystemToggle(useProvided(own)), attributes)
}

/**
 * Metric, US or UK, for the provider's preferences.
 * @example
 * <UnitSystemToggle systems={['metric', 'us']} />
 */
export const UnitSystemToggle: typeof Toggle = /* @__PURE__ */ withRef(Toggle)
