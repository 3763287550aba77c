import { Component, computed, signal } from '@angular/core'
import { FormsModule } from '@angular/forms'
import { injectUnitPreferences, UnitSystemToggle } from '@unitfield/angular'
import { IngredientInput, IngredientList, injectRecipe, ServingsInput } from '@unitfield/angular/recipe'
import type { Ingredient } from '@unitfield/views/recipe'
import {
  addIngredient,
  COBBLER,
  COUNTRIES,
  createCobbler,
  MEASURES,
  setIngredients,
  setYield,
  stepsOf,
  type Details,
} from '../shared/recipe'

@Component({
  selector: 'demo-page',
  imports: [FormsModule, IngredientInput, IngredientList, ServingsInput, UnitSystemToggle],
  template: `
    <div class="row">
      <uf-servings-input [recipe]="recipe" />
      <uf-unit-system-toggle [preferences]="preferences" />
      <label class="labelled"
        >Measure
        <select [(ngModel)]="recipe.measure">
          @for (measure of measures; track measure) {
            <option [ngValue]="measure.value">{{ measure.label }}</option>
          }
        </select>
      </label>
    </div>

    <div class="columns">
      <section>
        <h2>{{ details().title || 'Your recipe' }}</h2>
        <p>Change any amount, and the ticked lines follow.</p>
        <uf-ingredient-list [recipe]="recipe" editable />
        <h3>Method</h3>
        <ol id="method">
          @for (parts of steps(); track $index) {
            <li>
              @for (part of parts; track $index) {
                @if (part.type === 'asWritten') {
                  <mark [textContent]="part.text"></mark>
                } @else {
                  <span [textContent]="part.text"></span>
                }
              }
            </li>
          }
        </ol>
        <p>A marked figure is as the author wrote it. Check it yourself.</p>
      </section>
      <section>
        <h2>As written</h2>
        <label class="labelled"
          >Title <input [ngModel]="details().title" (ngModelChange)="change({ title: $event })"
        /></label>
        <label class="labelled"
          >Yield <input [ngModel]="details().servings" (ngModelChange)="changeYield($event)"
        /></label>
        <p role="status">{{ details().problem }}</p>
        <label class="labelled"
          >Cups and spoons of
          <select [(ngModel)]="recipe.locale">
            @for (country of countries; track country) {
              <option [value]="country.locale">{{ country.label }}</option>
            }
          </select>
        </label>
        <label class="labelled"
          >Paste a list of ingredients
          <textarea [ngModel]="recipe.text" (ngModelChange)="changeIngredients($event)" rows="14"></textarea>
        </label>
        <form #form class="stack" (ngSubmit)="add(form)">
          <uf-ingredient-input
            [(value)]="extra"
            [locale]="recipe.locale"
            name="ingredient"
            label="Another ingredient"
            placeholder="50g/2oz flaked almonds"
          />
          <div class="buttons"><button>Add</button></div>
        </form>
        <label class="labelled"
          >Paste the method, a step to a line
          <textarea
            [ngModel]="details().method"
            (ngModelChange)="change({ method: $event })"
            rows="8"
          ></textarea>
        </label>
      </section>
    </div>

    <section>
      <h2>Shopping list</h2>
      <ul id="shopping">
        @for (item of recipe.shoppingList; track $index) {
          <li>{{ item.text }}</li>
        }
      </ul>
    </section>
  `,
})
export class RecipePage {
  readonly #cobbler = createCobbler()
  protected readonly preferences = injectUnitPreferences(this.#cobbler.preferences)
  protected readonly recipe = injectRecipe(this.#cobbler.recipe)
  protected readonly measures = MEASURES
  protected readonly countries = COUNTRIES
  protected readonly details = signal(COBBLER)
  protected readonly steps = computed(() => stepsOf(this.recipe, this.details().method))
  protected readonly extra = signal<Ingredient | null>(null)

  protected change(part: Partial<Details>): void {
    this.details.set({ ...this.details(), ...part })
  }

  protected changeYield(text: string): void {
    this.details.set(setYield(this.recipe, this.details(), text))
  }

  protected changeIngredients(text: string): void {
    this.details.set(setIngredients(this.recipe, this.details(), text))
  }

  protected add(form: HTMLFormElement): void {
    addIngredient(this.recipe, form)
    this.extra.set(null)
  }
}
