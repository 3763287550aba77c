import { format } from '../../text/format.js'
import { localeOf } from '../../text/language.js'
import { describeField } from '../core/state.js'
import type { Editor } from '../core/editor.js'
import { faithfulOptions } from '../core/limits.js'
import type { AnyFieldProps, FieldState } from '../types.js'
import { gridFor, withinGrid } from './grid.js'
import { getMarks, type Mark } from './marks.js'

/** What there is to draw of one thumb. */
export interface Thumb {
  /** Where the thumb rests, between `min` and `max`. It is no amount: on some tracks it only counts steps. */
  readonly position: number
  readonly min: number
  readonly max: number
  readonly step: number
  /** The amount in words, for `aria-valuetext`. */
  readonly valueText: string
  /** The amount with its unit, to show. */
  readonly amountText: string
  /** The same numbers as the attributes of a range input. */
  readonly range: Readonly<Record<'min' | 'max' | 'step' | 'value', string>>
  /** The unit of those numbers, unless they only count steps. */
  readonly rangeUnit?: string
  /** The same as `valueText`. */
  readonly amountInWords: string
}

/**
 * Everything that there is to draw of a slider.
 * @example
 * slider.subscribe((state: SliderState) => (output.textContent = state.amountText))
 */
export interface SliderState<U extends string = string> extends FieldState<U>, Thumb {
  readonly marks: readonly Mark[]
}

/** An amount off the grid rests on the nearest line, and no amount at the end of the track that the thumb belongs to. */
export function describeThumb(editor: Editor, settings: AnyFieldProps, thumb: number): Thumb {
  const { table } = editor
  const [amount, unit] = [editor.boxes[thumb]!.amount, editor.shownUnit]
  const grid = gridFor(table, unit, settings)
  const line = amount
    ? withinGrid(grid, Math.round(grid.placeOf(amount)))
    : grid[thumb === 0 ? 'first' : 'last']
  const { noAmount = 'No amount', noLimit = 'No limit' } = localeOf(settings).sentences ?? {}
  const write = (unitDisplay: 'short' | 'long'): string =>
    amount
      ? format(table, amount, { ...faithfulOptions(table, amount, unit, settings), unitDisplay })
      : settings.openEnds
        ? noLimit
        : noAmount
  const range = {
    min: grid.toInput(grid.first),
    max: grid.toInput(grid.last),
    step: grid.toInput(1),
    value: grid.toInput(line),
  }
  const valueText = write('long')
  return {
    position: Number(range.value),
    min: Number(range.min),
    max: Number(range.max),
    step: Number(range.step),
    valueText,
    amountText: write('short'),
    range,
    rangeUnit: grid.isDecimal ? grid.unit : undefined,
    amountInWords: valueText,
  }
}

export const describeSlider = (editor: Editor, settings: AnyFieldProps): SliderState => ({
  ...describeField(editor, settings),
  ...describeThumb(editor, settings, 0),
  marks: getMarks(editor.table, editor.shownUnit, settings),
})
