import { Component, signal } from '@angular/core'
import { form, FormField, validateStandardSchema } from '@angular/forms/signals'
import { QuantityInput } from '@unitfield/angular'
import { Length, type Quantity } from '@unitfield/views'
import { quantitySchema } from '@unitfield/views/schema'

@Component({
  selector: 'app-person',
  imports: [FormField, QuantityInput],
  template: `
    <uf-quantity-input
      [formField]="person.height"
      [kind]="Length"
      [limits]="limits"
      keepRefused
      label="Height"
    />
    <p>{{ person.height().errors().at(-1)?.message }}</p>
  `,
})
export class Person {
  readonly Length = Length
  readonly limits = { min: '50 cm', max: '2.5 m' }
  readonly person = form(signal<{ height: Quantity | string | null }>({ height: null }), (path) =>
    validateStandardSchema(path.height, () => quantitySchema(Length, this.limits)),
  )
}
