import { JsonPipe } from '@angular/common'
import { Component, signal } from '@angular/core'
import { IngredientInput } from '@unitfield/angular/recipe'
import type { Ingredient } from '@unitfield/views/recipe'

@Component({
  selector: 'app-new-line',
  imports: [IngredientInput, JsonPipe],
  template: `
    <uf-ingredient-input [(value)]="line" label="Ingredient" />
    <output>{{ line() | json }}</output>
  `,
})
export class NewLine {
  readonly line = signal<Ingredient | null>(null)
}
