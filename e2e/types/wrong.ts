import { Component, signal } from '@angular/core'
import { form, FormField } from '@angular/forms/signals'
import {
  BestUnitPicker,
  QuantityInput,
  QuantityPartsInput,
  QuantityRangeSlider,
  QuantitySlider,
  QuantityText,
  UnitSelect,
} from '@unitfield/angular'
import { Length, Mass, type Quantity, type UnitOf } from '@unitfield/views'

@Component({
  imports: [
    BestUnitPicker,
    FormField,
    QuantityInput,
    QuantityPartsInput,
    QuantityRangeSlider,
    QuantitySlider,
    QuantityText,
    UnitSelect,
  ],
  template: `
    <uf-quantity-input [(value)]="height" [kind]="Length" [units]="['centimetre', 'foot+inch']" />
    <uf-quantity-input [(value)]="metres" [kind]="Length" modelUnit="metre" unit="foot" required />
    <uf-quantity-input [view]="width" unit="inch" placeholder="Width" />
    <uf-quantity-input [kind]="Length" unit="kilogram" title="wrong" />
    <uf-quantity-input [kind]="Length" [units]="['metre', 'pound']" title="wrong" />
    <uf-quantity-input [kind]="Length" modelUnit="kilogram" title="wrong" />
    <uf-quantity-input [view]="width" unit="kilogram" title="wrong" />
    <uf-quantity-input [kind]="Mass" [value]="width.quantity" title="wrong" />
    <uf-quantity-parts-input [(value)]="height" [kind]="Length" unit="foot+inch" />
    <uf-quantity-parts-input [kind]="Length" unit="stone+pound" title="wrong" />
    <uf-quantity-slider [(value)]="metres" [kind]="Length" modelUnit="metre" [min]="1" [max]="2" />
    <uf-quantity-slider [kind]="Length" unit="kilogram" title="wrong" />
    <uf-quantity-input [formField]="fields.plain" [kind]="Length" [limits]="{ max: limit }" />
    <uf-quantity-input [formField]="fields.typed" [kind]="Length" />
    <uf-quantity-input [formField]="fields.number" [kind]="Length" modelUnit="metre" [limits]="{ max: 2 }" />
    <uf-quantity-input [formField]="fields.kept" [kind]="Length" modelUnit="metre" keepRefused />
    <uf-quantity-parts-input [formField]="fields.plain" [kind]="Length" />
    <uf-quantity-slider
      [formField]="fields.number"
      [kind]="Length"
      modelUnit="metre"
      [limits]="{ min: 1, max: 2 }"
    />
    <uf-quantity-input [kind]="Length" [max]="limit" (commit)="height.set($event)" />
    <uf-quantity-input [kind]="Length" [max]="{ value: 1, unit: 'gram' }" title="wrong" />
    <uf-quantity-range-slider [(value)]="band" [kind]="Length" modelUnit="metre" [min]="0" [max]="5" />
    <uf-quantity-text [kind]="Length" unit="kilogram" title="wrong" />
    <uf-unit-select [kind]="Length" value="kilogram" title="wrong" />
    <uf-best-unit-picker [view]="width" [units]="['kilogram']" title="wrong" />
  `,
})
export class Page {
  Length = Length
  Mass = Mass
  height = signal<Quantity | null>(null)
  metres = signal<number | null>(null)
  band = signal<[number, number]>([1, 2])
  limit: Quantity = { value: 2, unit: 'metre' }
  fields = form(
    signal({
      plain: null as Quantity | null,
      typed: null as Quantity<UnitOf<typeof Length>> | null,
      number: null as number | null,
      kept: null as number | string | null,
    }),
  )
  width = new Length()
}
