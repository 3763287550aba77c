import { JsonPipe } from '@angular/common'
import { Component, signal } from '@angular/core'
import { QuantityInput } from '@unitfield/angular'
import { Mass } from '@unitfield/views'

@Component({
  selector: 'app-patient',
  imports: [JsonPipe, QuantityInput],
  template: `
    <uf-quantity-input
      [(value)]="kilograms"
      [kind]="Mass"
      modelUnit="kilogram"
      [units]="['kilogram', 'pound']"
      label="Weight"
    />
    <output>{{ kilograms() | json }}</output>
  `,
})
export class Patient {
  readonly Mass = Mass
  readonly kilograms = signal<number | null>(80)
}
