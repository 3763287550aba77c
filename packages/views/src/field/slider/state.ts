import { format } from '../../text/format.js'
import { localeOf } from '../../text/language.js'
import { getFieldState } from '../core/state.js'
import type { ControllerOptions } from '../core/controller.js'
import { SINGLE_INPUT } from '../core/input-format.js'
import type { Editor } from '../core/editor.js'
import { optionsWithinLimits } from '../core/limits.js'
import type { AnyFieldProps, FieldState } from '../types.js'
import { gridFor, withinGrid } from './grid.js'
import { getMarks, type Mark } from './marks.js'

/** Everything needed to render one thumb. */
export interface Thumb {
  /** Where the thumb rests, between `min` and `max`. Do not use it as an amount: on some tracks it only counts steps. */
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
 * Everything needed to render a slider.
 * @example
 * slider.subscribe((state: SliderState) => (output.textContent = state.amountText))
 */
export interface SliderState<U extends string = string> extends FieldState<U>, Thumb {
  readonly marks: readonly Mark[]
}

/** An amount between two lines rests on the nearest. With no amount, the thumb rests at its own end of the track. */
export function getThumbState(editor: Editor, settings: AnyFieldProps, thumb: number): Thumb {
  const { table } = editor
  const [amount, unit] = [editor.boxes[thumb]!.amount, editor.shownUnit]
  const grid = gridFor(table, unit, settings)
  const line = amount
    ? withinGrid(grid, Math.round(grid.placeOf(amount)))
    : grid[thumb === 0 ? 'first' : 'last']
  const { noAmount = 'No amount', noLimit = 'No limit' } = localeOf(settings).sentences ?? {}
  const write = (unitDisplay: 'short' | 'long'): string =>
    amount
      ? format(table, amount, { ...optionsWithinLimits(table, amount, unit, settings), unitDisplay })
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

const getSliderState = (editor: Editor, settings: AnyFieldProps): SliderState => ({
  ...getFieldState(editor, settings),
  ...getThumbState(editor, settings, 0),
  marks: getMarks(editor.table, editor.shownUnit, settings),
})

/** The props of a text field that no slider has. */
export const SLIDER_FIXED_PROPS: AnyFieldProps = {
  reader: undefined,
  keepRefused: false,
  preview: false,
  stepper: false,
  unitChange: 'convert',
}

/** What the component and the headless control share. */
export const SLIDER_OPTIONS: ControllerOptions<SliderState> = {
  inputFormat: SINGLE_INPUT,
  getState: getSliderState,
  fixedProps: SLIDER_FIXED_PROPS,
}
