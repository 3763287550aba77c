import type { DisplayUnit } from '@unitfield/views'
import {
  keepThroughReset,
  splitProps,
  UNIT_SELECT_PROPS,
  unitSelect,
  type UnitSelectProps as SharedProps,
} from '@unitfield/views/internal'
import type { ComponentPropsWithRef, ReactNode } from 'react'
import { useDOMEffect, usePreHydrationChoice, useElement, withRef } from './elements.js'
import { MODEL_PROPS, useModel, type ModelProps, type WithAttributes } from './model.js'
import { useStore } from './stores.js'
import { useProvided } from './unit-provider.js'

/**
 * The props of `UnitSelect`, for a component that wraps it.
 * @example
 * const props: UnitSelectProps = { kind: Mass }
 */
export type UnitSelectProps<U extends string = string> = WithAttributes<
  SharedProps<U> & ModelProps<NoInfer<DisplayUnit<U>>>,
  ComponentPropsWithRef<'select'>
>

function Select<U extends string>(props: UnitSelectProps<U>): ReactNode
function Select(props: UnitSelectProps): ReactNode {
  const [own, attributes] = splitProps(props, [...UNIT_SELECT_PROPS, ...MODEL_PROPS])
  const [value, setValue] = useModel(own)
  const chooser = unitSelect(useProvided({ ...own, value }))
  const { unit: chosen, groups } = useStore(chooser)
  function pick(unit: string): void {
    chooser.select(unit)
    setValue(unit)
  }
  const select = useElement(attributes.ref)
  usePreHydrationChoice(select, pick)
  useDOMEffect(() => keepThroughReset(select.current!, chosen))
  return (
    <select
      data-unitfield="unit-select"
      aria-label={own.label}
      autoComplete="off"
      {...attributes}
      ref={select}
      value={chosen}
      onChange={(event) => pick(event.target.value)}
    >
      {groups.map((group) => {
        const options = group.options.map(({ unit, label }) => (
          <option key={unit} value={unit}>
            {label}
          </option>
        ))
        return group.label ? (
          <optgroup key={group.label} label={group.label}>
            {options}
          </optgroup>
        ) : (
          options
        )
      })}
    </select>
  )
}

/**
 * A dropdown of units. Give it `value` and `onChange`, or a `view`.
 * @example
 * <UnitSelect kind={Mass} value={unit} onChange={setUnit} label="Unit" />
 */
export const UnitSelect: typeof Select = /* @__PURE__ */ withRef(Select)
