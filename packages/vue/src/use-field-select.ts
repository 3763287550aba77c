import type { FieldState } from '@unitfield/views'
import type { PartAttributes } from '@unitfield/views/adapter'
import { h, type VNode } from 'vue'
import { useEarlyChoice } from './early-choice.js'

/** Draws a field's own dropdown. */
export function useFieldSelect(
  selectUnit: (unit: string) => void,
): (attributes: PartAttributes, state: FieldState) => VNode | false {
  useEarlyChoice(selectUnit)
  const onChange = (event: Event): void => selectUnit((event.target as HTMLSelectElement).value)
  return (attributes, state) =>
    state.units.length > 0 &&
    h(
      'select',
      { ...attributes, key: 'select', onChange },
      state.units.map(({ unit, label, name }) =>
        h('option', { key: unit, value: unit, 'aria-label': name, selected: unit === state.unit }, label),
      ),
    )
}
