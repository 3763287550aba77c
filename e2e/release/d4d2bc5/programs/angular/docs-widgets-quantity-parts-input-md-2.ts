import { JsonPipe } from '@angular/common'
import { Component, signal } from '@angular/core'
import { QuantityPartsInput } from '@unitfield/angular'
import { Length } from '@unitfield/views'

@Component({
  selector: 'app-height',
  imports: [JsonPipe, QuantityPartsInput],
  template: `
    <uf-quantity-parts-input
      [(value)]="height"
      [kind]="Length"
      modelUnit="centimetre"
      unit="foot+inch"
      label="Height"
    />
    <output>{{ height() | json }}</output>
  `,
})
export class Height {
  readonly Length = Length
  readonly height = signal<number | null>(180.34)
}
