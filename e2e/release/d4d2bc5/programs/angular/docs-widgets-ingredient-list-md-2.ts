import { Component } from '@angular/core'
import { IngredientList, ServingsInput } from '@unitfield/angular/recipe'
import { Recipe } from '@unitfield/views/recipe'

@Component({
  selector: 'app-pancakes',
  imports: [IngredientList, ServingsInput],
  template: `
    <uf-servings-input [recipe]="recipe" />
    <uf-ingredient-list [recipe]="recipe" editable />
  `,
})
export class Pancakes {
  readonly recipe = new Recipe('1½ cups flour\n2 eggs\n300 ml milk', {
    servings: 4,
  })
}
