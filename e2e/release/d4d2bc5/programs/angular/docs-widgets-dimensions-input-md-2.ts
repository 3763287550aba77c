import { JsonPipe } from '@angular/common'
import { Component, signal } from '@angular/core'
import { DimensionsInput } from '@unitfield/angular'
import { Length } from '@unitfield/views'

@Component({
  selector: 'app-parcel',
  imports: [DimensionsInput, JsonPipe],
  template: `
    <uf-dimensions-input
      [(value)]="size"
      [kind]="Length"
      modelUnit="centimetre"
      [units]="['centimetre', 'inch']"
      label="Parcel"
    />
    <output>{{ size() | json }}</output>
  `,
})
export class Parcel {
  readonly Length = Length
  readonly size = signal<(number | null)[] | null>([30, 20, 10])
}
