import { Component } from '@angular/core'
import { QuantityInput } from '@unitfield/angular'
import { Equation } from '@unitfield/angular/math'
import { Length } from '@unitfield/views'

@Component({
  selector: 'app-circle',
  imports: [Equation, QuantityInput],
  template: `
    <uf-quantity-input [view]="r" label="Radius" />
    <uf-equation expression="A = pi r^2" [scope]="scope" substitute result />
  `,
})
export class Circle {
  readonly r = new Length(2, 'metre')
  readonly scope = { r: this.r }
}
