import { createStore, type Store } from '../field/core/store.js'
import { format, type FormatOptions } from '../text/format.js'
import type { UnitName } from '../units/types.js'
import { display, type DisplayProps, type GivenQuantity } from './display.js'
import { withDisplayProps } from '../field/core/props.js'

/**
 * The props of `QuantityText`, for a component that wraps it.
 * @example
 * const props: QuantityTextProps = { kind: Length, value: height }
 */
export interface QuantityTextProps<U extends string = string, Given extends string = U>
  extends DisplayProps<U>, Pick<FormatOptions, 'trimZeros' | 'rounding' | 'grouping' | 'unitDisplay'> {
  /** A quantity, a number in `modelUnit`, or text. Text that cannot be read shows nothing. */
  readonly value?: GivenQuantity<U, Given> | number | string | null
  /** The unit of a `value` that is a bare number. */
  readonly modelUnit?: NoInfer<UnitName<U>>
}

export const QUANTITY_TEXT_PROPS = /* @__PURE__ */ withDisplayProps(
  'value',
  'modelUnit',
  'unit',
  'precision',
  'byUnit',
  'clock',
  'trimZeros',
  'rounding',
  'grouping',
  'unitDisplay',
)

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u
const NEGATIVE_NUMBER = /-\S+/

/** The text of `QuantityText`. */
export const quantityText = (props: QuantityTextProps): Store<string> =>
  createStore(() => {
    const { table, settings, quantity, unit } = display(props, props.value, props.modelUnit)
    if (!quantity && props.view?.error) return props.view.error.message
    const text = format(table, quantity, { ...settings, unit })
    // Beside right-to-left letters, a minus would move to the right of its digits unless the two are isolated.
    return RIGHT_TO_LEFT.test(text) ? text.replace(NEGATIVE_NUMBER, '\u2066$&\u2069') : text
  })
