import { Component, signal } from '@angular/core'
import { QuantityInputDirective } from '@unitfield/angular'
import { Mass } from '@unitfield/views'

@Component({
  selector: 'app-weight',
  imports: [QuantityInputDirective],
  template: `
    <label>
      Weight in {{ field.state().unitLabel }}
      <input
        ufQuantityInput
        #field="ufQuantityInput"
        [(value)]="kilograms"
        [kind]="Mass"
        modelUnit="kilogram"
        aria-describedby="problem"
      />
    </label>
    <p id="problem">{{ field.state().error?.message }}</p>
  `,
})
export class Weight {
  readonly Mass = Mass
  readonly kilograms = signal<number | null>(70)
}
