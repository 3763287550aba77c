import type { FieldState } from '@unitfield/views'
import { keepThroughReset, type PartAttributes } from '@unitfield/views/internal'
import { useRef, type ReactNode } from 'react'
import { useDOMEffect, usePreHydrationChoice } from './elements.js'

/** A field's own dropdown. It is a hook because a child component's effect would run before the input is attached. */
export function useFieldSelect(
  attributes: PartAttributes,
  state: FieldState,
  selectUnit: (unit: string) => void,
): ReactNode {
  const select = useRef<HTMLSelectElement>(null)
  usePreHydrationChoice(select, selectUnit)
  useDOMEffect(() => void (select.current && keepThroughReset(select.current, state.unit)))
  return (
    state.units.length > 0 && (
      <select
        {...attributes}
        ref={select}
        value={state.unit}
        onChange={(event) => selectUnit(event.target.value)}
      >
        {state.units.map(({ unit, label, name }) => (
          <option key={unit} value={unit} aria-label={name}>
            {label}
          </option>
        ))}
      </select>
    )
  )
}
