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
  readonly modelUnit = input<QuantityTextProps<U>['modelUnit']>()
  readonly unit = input<QuantityTextProps<U>['unit']>()
  readonly trimZeros = input(undefined, { transform: optionalFlag })
  readonly clock = input(undefined, { transform: optionalFlag })
  readonly grouping = input(undefined, { transform: optionalFlag })
  readonly rounding = input<QuantityTextProps['rounding']>()
  readonly unitDisplay = input<QuantityTextProps['unitDisplay']>()

  protected readonly text: () => string = storeValue(
    computed(() => quantityText(this.props(QUANTITY_TEXT_PROPS))),
  )
}
