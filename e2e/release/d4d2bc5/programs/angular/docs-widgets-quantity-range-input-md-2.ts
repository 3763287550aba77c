import { JsonPipe } from '@angular/common'
import { Component, signal } from '@angular/core'
import { QuantityRangeInput } from '@unitfield/angular'
import { Mass } from '@unitfield/views'

@Component({
  selector: 'app-band',
  imports: [JsonPipe, QuantityRangeInput],
  template: `
    <uf-quantity-range-input
      [(value)]="band"
      [kind]="Mass"
      modelUnit="kilogram"
      [units]="['kilogram', 'pound']"
      label="Weight"
    />
    <output>{{ band() | json }}</output>
  `,
})
export class Band {
  readonly Mass = Mass
  readonly band = signal<[number | null, number | null]>([60, null])
}
