import { JsonPipe } from '@angular/common'
import { Component, signal } from '@angular/core'
import { QuantityInput } from '@unitfield/angular'
import { Mass, type Quantity } from '@unitfield/views'
import { de } from '@unitfield/views/languages/de'

@Component({
  selector: 'app-gewicht',
  imports: [JsonPipe, QuantityInput],
  template: `
    <uf-quantity-input
      [(value)]="weight"
      [kind]="Mass"
      locale="de-DE"
      [languages]="languages"
      label="Gewicht"
    />
    <output>{{ weight() | json }}</output>
  `,
})
export class Gewicht {
  readonly Mass = Mass
  readonly languages = [de]
  readonly weight = signal<Quantity | null>(null)
}
