import { JsonPipe } from '@angular/common'
import { Component, signal } from '@angular/core'
import { QuantityInput } from '@unitfield/angular'
import { Mass, type Quantity } from '@unitfield/views'

@Component({
  selector: 'app-weight',
  imports: [JsonPipe, QuantityInput],
  template: `
    <uf-quantity-input
      [(value)]="weight"
      [kind]="Mass"
      [units]="['kilogram', 'pound']"
      min="1 kg"
      max="500 kg"
      stepper
      label="Weight"
    />
    <output>{{ weight() | json }}</output>
  `,
})
export class Weight {
  readonly Mass = Mass
  readonly weight = signal<Quantity | null>({ value: 80, unit: 'kilogram' })
}
