import { Component } from '@angular/core'
import { FormControl, ReactiveFormsModule } from '@angular/forms'
import { QuantityInput, QuantityPipe } from '@unitfield/angular'
import { Length, type Quantity } from '@unitfield/views'

@Component({
  selector: 'app-root',
  imports: [QuantityInput, QuantityPipe, ReactiveFormsModule],
  template: `
    <uf-quantity-input
      [formControl]="height"
      [kind]="Length"
      [units]="['centimetre', 'foot+inch']"
      label="Height"
    />
    <p>{{ height.value | quantity: Length : { unit: 'centimetre' } }}</p>
  `,
})
export class App {
  readonly Length = Length
  readonly height = new FormControl<Quantity | null>(null)
}
