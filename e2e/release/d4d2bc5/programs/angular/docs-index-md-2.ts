import { JsonPipe } from '@angular/common'
import { Component, signal } from '@angular/core'
import { QuantityInput } from '@unitfield/angular'
import { Length, type Quantity } from '@unitfield/views'

@Component({
  selector: 'app-height',
  imports: [JsonPipe, QuantityInput],
  template: `
    <uf-quantity-input [(value)]="height" [kind]="Length" [units]="units" label="Height" />
    <output>{{ height() | json }}</output>
  `,
})
export class Height {
  readonly Length = Length
  readonly units = ['centimetre', 'foot+inch'] as const
  readonly height = signal<Quantity | null>(null)
}
