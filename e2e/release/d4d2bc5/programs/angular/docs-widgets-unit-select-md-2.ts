import { Component } from '@angular/core'
import { QuantityText, UnitSelect } from '@unitfield/angular'
import { Length } from '@unitfield/views'

@Component({
  selector: 'app-distance',
  imports: [QuantityText, UnitSelect],
  template: `
    <uf-unit-select [view]="distance" label="Unit" />
    <uf-quantity-text [view]="distance" />
  `,
})
export class Distance {
  readonly distance = new Length(1500, 'metre')
}
