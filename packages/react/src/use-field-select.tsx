import type { FieldState } from '@unitfield/views'
import type { PartAttributes } from '@unitfield/views/adapter'
import { useRef, type ReactNode } from 'react'
import { useEarlyChoice } from './elements.js'

/** A field's own dropdown. It is no component, whose effect would take an early pick before the input is attached. */
export function useFieldSelect(
  attributes: PartAttributes,
  state: FieldState,
  selectUnit: (unit: string) => void,
): ReactNode {
  const select = useRef<HTMLSelectElement>(null)
  useEarlyChoice(select, selectUnit)
  return (
    state.units.length > 0 && (
      <select
        {...attributes}
        ref={select}
        value={state.unit}
        onChange={(event) => selectUnit(event.target.value)}
      >
        {state.units.map(({ unit, label }) => (
          <option key={unit} value={unit}>
            {label}
          </option>
        ))}
      </select>
    )
  )
}
