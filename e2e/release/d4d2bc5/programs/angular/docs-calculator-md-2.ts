import { JsonPipe } from '@angular/common'
import { Component, signal } from '@angular/core'
import { QuantityInput } from '@unitfield/angular'
import { Length, type Quantity } from '@unitfield/views'
import { expressionReader } from '@unitfield/views/math'

@Component({
  selector: 'app-shelf',
  imports: [JsonPipe, QuantityInput],
  template: `
    <uf-quantity-input
      [(value)]="width"
      [kind]="Length"
      unit="centimetre"
      [reader]="reader"
      preview
      label="Width"
    />
    <output>{{ width() | json }}</output>
  `,
})
export class Shelf {
  readonly Length = Length
  readonly reader = expressionReader()
  readonly width = signal<Quantity | null>(null)
}
