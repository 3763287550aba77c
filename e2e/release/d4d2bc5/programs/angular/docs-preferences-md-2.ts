import { Component } from '@angular/core'
import { provideUnitPreferences, QuantityInput, UnitSystemToggle } from '@unitfield/angular'
import { Length, Mass } from '@unitfield/views'

@Component({
  selector: 'app-profile',
  imports: [QuantityInput, UnitSystemToggle],
  providers: [provideUnitPreferences({ system: 'metric', precision: 'everyday' })],
  template: `
    <uf-unit-system-toggle />
    <uf-quantity-input [kind]="Length" defaultValue="180 cm" label="Height" />
    <uf-quantity-input [kind]="Mass" defaultValue="80 kg" label="Weight" />
  `,
})
export class Profile {
  readonly Length = Length
  readonly Mass = Mass
}
