import { JsonPipe } from '@angular/common'
import { Component, signal } from '@angular/core'
import { QuantityRangeSlider } from '@unitfield/angular'
import { Temperature } from '@unitfield/views'

@Component({
  selector: 'app-comfort',
  imports: [JsonPipe, QuantityRangeSlider],
  template: `
    <uf-quantity-range-slider
      [(value)]="band"
      [kind]="Temperature"
      modelUnit="celsius"
      [min]="5"
      [max]="30"
      label="Comfort"
    />
    <output>{{ band() | json }}</output>
  `,
})
export class Comfort {
  readonly Temperature = Temperature
  readonly band = signal<[number | null, number | null]>([18, 22])
}
