import { Component } from '@angular/core'
import { BestUnitPicker, QuantityText } from '@unitfield/angular'
import { Length } from '@unitfield/views'

@Component({
  selector: 'app-distance',
  imports: [BestUnitPicker, QuantityText],
  template: `
    <uf-best-unit-picker [view]="distance" [units]="['metre', 'kilometre', 'mile']" label="Show as" />
    <uf-quantity-text [view]="distance" />
  `,
})
export class Distance {
  readonly distance = new Length(1500, 'metre')
}
