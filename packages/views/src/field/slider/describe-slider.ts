import { format } from '../../text/format.js'
import { localeOf } from '../../text/language.js'
import { describeField } from '../describe.js'
import type { Editor } from '../editor.js'
import { faithfulOptions } from '../limits.js'
import type { AnyFieldProps, FieldState } from '../types.js'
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

export function describeSlider(editor: Editor, settings: AnyFieldProps): SliderState {
  const { table } = editor
  const state = describeField(editor, settings)
  const { amount } = state
  const grid = gridFor(table, state.unit, settings)
  const line = amount ? withinGrid(grid, Math.round(grid.placeOf(amount))) : grid.first
  const write = (unitDisplay: 'short' | 'long'): string =>
    amount
      ? format(table, amount, { ...faithfulOptions(table, amount, state.unit, settings), unitDisplay })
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
