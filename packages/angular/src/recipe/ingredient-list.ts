import { booleanAttribute, Component, computed, input } from '@angular/core'
import { createIngredientList, type IngredientListProps } from '@unitfield/views/internal/recipe'
import type { Recipe } from '@unitfield/views/recipe'
import { injectId } from '../host.js'
import { storeValue } from '../stores.js'

/**
 * A recipe's lines as they now stand. With `editable`, any one amount scales the rest.
 * @example
 * <uf-ingredient-list [recipe]="recipe" editable />
 */
@Component({
  selector: 'uf-ingredient-list',
  template: `
    <ul data-unitfield="ingredient-list">
      @for (row of rows(); track $index) {
        <li [attr.data-part]="row.part">
          @if (row.controls; as controls) {
            @if (controls.before) {
              <span>{{ controls.before }}</span>
            }
            <input
              #amount
              data-part="amount"
              [attr.aria-label]="controls.amountLabel"
              [attr.aria-invalid]="!!controls.error"
              [attr.aria-describedby]="id + '-' + $index"
              [attr.size]="controls.amountSize"
              [value]="controls.amount"
              (input)="list().type($index, amount.value)"
              (blur)="list().commit(); show(amount, $index)"
              (keydown)="list().keydown($event); show(amount, $index)"
            />
          }
          <span data-part="name">{{ row.text }}</span>
          @if (row.controls; as controls) {
            <label data-part="scales">
              <input
                #scales
                type="checkbox"
                [attr.aria-label]="controls.scalesLabel"
                [checked]="controls.scales"
                (change)="recipe().setScales($index, scales.checked)"
              />
              {{ controls.scalesText }}
            </label>
            <span data-part="error" [id]="id + '-' + $index" aria-live="polite">{{ controls.error }}</span>
          }
        </li>
      }
    </ul>
  `,
})
export class IngredientList {
  /** The recipe to list. */
  readonly recipe = input.required<Recipe>()
  /**
   * Lets a person change any one amount, which scales the rest, and keep a line from scaling.
   * @default false
   */
  readonly editable = input(false, { transform: booleanAttribute })
  /** Replaces the list's words: the names of a line's controls, its error, and the note on an unscaled amount. */
  readonly labels = input<IngredientListProps['labels']>()

  readonly #create = createIngredientList()
  protected readonly id = injectId()
  protected readonly list = computed(() =>
    this.#create({ recipe: this.recipe(), editable: this.editable(), labels: this.labels() }),
  )
  protected readonly rows = storeValue(this.list)

  /** Sets the text directly. `[value]` misses text that is typed and cancelled between two renders. */
  protected show(element: HTMLInputElement, index: number): void {
    const text = this.rows()[index]?.controls?.amount ?? ''
    if (element.value !== text) element.value = text
  }
}
