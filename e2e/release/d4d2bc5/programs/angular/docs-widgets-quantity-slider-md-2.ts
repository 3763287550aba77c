import { JsonPipe } from '@angular/common'
import { Component, signal } from '@angular/core'
import { QuantitySlider } from '@unitfield/angular'
import { Frequency, type Quantity } from '@unitfield/views'

@Component({
  selector: 'app-tone',
  imports: [JsonPipe, QuantitySlider],
  template: `
    <uf-quantity-slider
      [(value)]="tone"
      [kind]="Frequency"
      min="20 Hz"
      max="20 kHz"
      scale="log"
      unit="best"
      label="Tone"
    />
    <output>{{ tone() | json }}</output>
  `,
})
export class Tone {
  readonly Frequency = Frequency
  readonly tone = signal<Quantity | null>({ value: 400, unit: 'hertz' })
}
