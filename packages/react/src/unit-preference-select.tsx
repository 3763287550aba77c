import {
  keepThroughReset,
  splitProps,
  UNIT_PREFERENCE_SELECT_PROPS,
  unitPreferenceSelect,
  type UnitPreferenceSelectProps as SharedProps,
} from '@unitfield/views/internal'
import { useId, type ComponentPropsWithRef, type ReactNode } from 'react'
import { useDOMEffect, usePreHydrationChoice, useElement, withRef } from './elements.js'
import type { WithAttributes } from './model.js'
import { useStore } from './stores.js'
import { useProvided } from './unit-provider.js'

/**
 * The props of `UnitPreferenceSelect`, for a component that wraps it.
 * @example
 * const props: UnitPreferenceSelectProps = { kind: BodyHeight, label: 'Height' }
 */
export type UnitPreferenceSelectProps<U extends string = string> = WithAttributes<
  SharedProps<U>,
  Omit<ComponentPropsWithRef<'select'>, 'value' | 'defaultValue'>
>

function PreferenceSelect<U extends string>(props: UnitPreferenceSelectProps<U>): ReactNode
function PreferenceSelect(props: UnitPreferenceSelectProps): ReactNode {
  const ownId = useId()
  const [own, { className, style, id = ownId, ...attributes }] = splitProps(
    props,
    UNIT_PREFERENCE_SELECT_PROPS,
  )
  const chooser = unitPreferenceSelect(useProvided(own))
  const { value: chosen, options } = useStore(chooser)
  const select = useElement(attributes.ref)
  usePreHydrationChoice(select, chooser.select)
  useDOMEffect(() => keepThroughReset(select.current!, chosen))
  return (
    <div data-unitfield="unit-preference" className={className} style={style}>
      {own.label && (
        <label data-part="label" htmlFor={id}>
          {own.label}
        </label>
      )}
      <select
        data-part="select"
        autoComplete="off"
        {...attributes}
        id={id}
        ref={select}
        value={chosen}
        onChange={(event) => {
          chooser.select(event.target.value)
          attributes.onChange?.(event)
        }}
      >
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </div>
  )
}

/**
 * One row of a settings screen: a dropdown that reads and writes the preference for a kind or a purpose.
 * @example
 * <UnitPreferenceSelect kind={BodyHeight} label="Height" />
 */
export const UnitPreferenceSelect: typeof PreferenceSelect = /* @__PURE__ */ withRef(PreferenceSelect)
