import { Component } from '@angular/core'
import { QuantityText } from '@unitfield/angular'
import { Length } from '@unitfield/views'

@Component({
  selector: 'app-height',
  imports: [QuantityText],
  template: `
    <uf-quantity-text
      [kind]="Length"
      [value]="180"
      modelUnit="centimetre"
      unit="foot+inch"
      precision="everyday"
    />
  `,
})
export class Height {
  readonly Length = Length
}
