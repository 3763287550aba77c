import { Component } from '@angular/core'
import { QuantityText, UnitSystemToggle } from '@unitfield/angular'
import { Temperature, UnitPreferences } from '@unitfield/views'

@Component({
  selector: 'app-oven',
  imports: [QuantityText, UnitSystemToggle],
  template: `
    <uf-unit-system-toggle [preferences]="preferences" />
    <uf-quantity-text [view]="oven" />
  `,
})
export class Oven {
  readonly preferences = new UnitPreferences({
    system: 'metric',
    precision: 'everyday',
  })
  readonly oven = new Temperature(180, 'celsius', { preferences: this.preferences })
}
