import { format } from '../../text/format.js'
import { localeOf } from '../../text/language.js'
import type { Table } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { readModelText } from '../amounts.js'
import type { AnyFieldProps, FieldState } from '../types.js'
import { readExact } from '../variant.js'
import { gridFor, withinGrid } from './grid.js'

export interface SliderState extends FieldState {
  /** The input's attributes. Off the grid, `value` is the nearest line. */
  readonly range: Readonly<Record<'min' | 'max' | 'step' | 'value', string>>
  /** The unit of those numbers, unless they only count steps. */
  readonly rangeUnit?: string
  /** The amount with its unit, to show and to speak. */
  readonly amountText: string
  readonly amountInWords: string
}

/** Under `updateOn: 'commit'`, the thumb is ahead of the model. */
export function sliderAmount(table: Table, state: FieldState, settings: AnyFieldProps): Quantity | null {
  const read = readExact(table, state.text) ?? readModelText(table, state.formValue, settings)
  return read.ok ? read.quantity : null
}

export function describeSlider(table: Table, state: FieldState, settings: AnyFieldProps): SliderState {
  const grid = gridFor(table, state.unit, settings)
  const amount = sliderAmount(table, state, settings)
  const line = amount ? withinGrid(grid, Math.round(grid.placeOf(amount))) : grid.first
  const write = (unitDisplay: 'short' | 'long'): string =>
    amount
      ? format(table, amount, { ...settings, unit: state.unit, unitDisplay })
      : (localeOf(settings).sentences?.noAmount ?? 'No amount')
  return {
    ...state,
    range: {
      min: grid.toInput(grid.first),
      max: grid.toInput(grid.last),
      step: grid.toInput(1),
      value: grid.toInput(line),
    },
    rangeUnit: grid.isDecimal ? grid.unit : undefined,
    amountText: write('short'),
    amountInWords: write('long'),
  }
}
