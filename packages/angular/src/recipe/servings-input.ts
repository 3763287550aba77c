import { booleanAttribute, Component, computed, input } from '@angular/core'
import { servingsField } from '@unitfield/views/internal/recipe'
import type { Recipe } from '@unitfield/views/recipe'
import { QuantityInput } from '../quantity-input.js'

/**
 * The number of servings, which scales the recipe.
 * @example
 * <uf-servings-input [recipe]="recipe" />
 */
@Component({
  selector: 'uf-servings-input',
  imports: [QuantityInput],
  template: `<uf-quantity-input
    [view]="field().view"
    [min]="field().min"
    [max]="field().max"
    [label]="label() ?? field().label"
    [name]="name()"
    [disabled]="disabled()"
  />`,
})
export class ServingsInput {
  /** The recipe to scale. */
  readonly recipe = input.required<Recipe>()
  /**
   * The visible label.
   * @default 'Servings'
   */
  readonly label = input<string>()
  /** The name under which a form submits the value. */
  readonly name = input<string>()
  /**
   * Disables the control.
   * @default false
   */
  readonly disabled = input(false, { transform: booleanAttribute })

  protected readonly field = computed(() => servingsField(this.recipe()))
}
