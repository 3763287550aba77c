import { Component } from '@angular/core'
import { FormsModule } from '@angular/forms'
import { injectQuantity, provideUnitPreferences, QuantityInput, UnitSystemToggle } from '@unitfield/angular'
import { Length } from '@unitfield/views'

@Component({
  selector: 'app-room',
  imports: [FormsModule, QuantityInput, UnitSystemToggle],
  providers: [provideUnitPreferences({ system: 'metric' })],
  template: `
    <uf-unit-system-toggle />
    <uf-quantity-input [view]="width" label="Width" />
    <label>Inches <input type="number" [(ngModel)]="width.inch" /></label>
  `,
})
export class Room {
  readonly width = injectQuantity(Length, 1, 'metre')
}
