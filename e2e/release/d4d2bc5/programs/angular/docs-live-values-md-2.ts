import { Component, DestroyRef, inject, signal } from '@angular/core'
import { QuantityInput } from '@unitfield/angular'
import { Temperature } from '@unitfield/views'

@Component({
  selector: 'app-thermostat',
  imports: [QuantityInput],
  template: `
    <uf-quantity-input
      [(value)]="heat"
      [kind]="Temperature"
      modelUnit="celsius"
      updateOn="commit"
      holdWhileEditing
      label="Heat"
    />
    <output>{{ heat() }}</output>
  `,
})
export class Thermostat {
  readonly Temperature = Temperature
  readonly heat = signal<number | null>(20)

  constructor() {
    const timer = setInterval(() => this.heat.update((heat) => ((heat ?? 0) + 1) % 30), 2000)
    inject(DestroyRef).onDestroy(() => clearInterval(timer))
  }
}
