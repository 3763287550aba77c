import { Component, computed, input } from '@angular/core'
import { QUANTITY_TEXT_PROPS, quantityText, type QuantityTextProps } from '@unitfield/views/internal'
import { DisplayInputs, optionalFlag } from './display-inputs.js'
import { storeValue } from './stores.js'

/**
 * A formatted amount that follows the preferences.
 * @example
 * <uf-quantity-text [kind]="Length" [value]="height()" unit="foot+inch" />
 */
@Component({
  selector: 'uf-quantity-text',
  host: { 'data-unitfield': 'text', dir: 'auto' },
  template: '{{ text() }}',
})
export class QuantityText<U extends string, Given extends string = U> extends DisplayInputs<U> {
  /** A quantity, or a number in `modelUnit`. */
  readonly value = input<QuantityTextProps<U, Given>['value']>()
  /** The unit of a `value` that is a bare number. */
  readonly modelUnit = input<QuantityTextProps<U>['modelUnit']>()
  /** The display unit, or `'best'`. It outranks the preferences. */
  readonly unit = input<QuantityTextProps<U>['unit']>()
  /**
   * Drops the zeros that `precision` would add, and a last part that is zero.
   * @default false
   */
  readonly trimZeros = input(undefined, { transform: optionalFlag })
  /**
   * Shows a `Time` in a mixed unit as `1:05:30`, or a `Pace` as `5:30`.
   * @default on for a `Pace` only
   */
  readonly clock = input(undefined, { transform: optionalFlag })
  /**
   * Whether thousands are separated, as in `1,500`.
   * @default true
   */
  readonly grouping = input(undefined, { transform: optionalFlag })
  /**
   * The direction in which the amount is rounded to its `precision`.
   * @default 'nearest'
   */
  readonly rounding = input<QuantityTextProps['rounding']>()
  /**
   * How the unit is written. `'none'` leaves it out, unless the text would be misread without it.
   * @default 'short'
   */
  readonly unitDisplay = input<QuantityTextProps['unitDisplay']>()

  protected readonly text: () => string = storeValue(
    computed(() => quantityText(this.props(QUANTITY_TEXT_PROPS))),
  )
}
