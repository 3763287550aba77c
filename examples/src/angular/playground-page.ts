import { Component, CUSTOM_ELEMENTS_SCHEMA, computed, signal } from '@angular/core'
import {
  BestUnitPicker,
  QuantityInput,
  QuantityPartsInput,
  QuantitySlider,
  QuantityText,
  UnitSelect,
  UnitSystemToggle,
} from '@unitfield/angular'
import { codeFor } from '../shared/playground/code'
import { FLAGS, MENUS, setUp } from '../shared/playground/setup'

@Component({
  selector: 'demo-page',
  imports: [
    BestUnitPicker,
    QuantityInput,
    QuantityPartsInput,
    QuantitySlider,
    QuantityText,
    UnitSelect,
    UnitSystemToggle,
  ],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @let view = setup().view;
    @let sample = setup().sample;
    @let flags = setup().flags;
    <section>
      <h2>Pick a kind and props</h2>
      <form #form class="row" autocomplete="off" (change)="pick(form)">
        @for (menu of menus; track menu.name) {
          <label class="labelled"
            >{{ menu.label }}
            <select [name]="menu.name">
              @for (option of menu.options; track option) {
                <option>{{ option }}</option>
              }
            </select>
          </label>
        }
        <div class="flags">
          @for (name of flagNames; track name) {
            <label
              ><input type="checkbox" name="flag" [value]="name" [checked]="flags[name]" />{{ name }}</label
            >
          }
        </div>
      </form>
    </section>

    <section>
      <h2>Every widget, on one view</h2>
      <div class="stack" [dir]="setup().direction">
        <uf-unit-system-toggle [preferences]="setup().preferences" />
        <div class="columns">
          <uf-quantity-input
            label="QuantityInput"
            [view]="view"
            [min]="sample.min"
            [max]="sample.max"
            [required]="flags.required"
            [readonly]="flags.readonly"
            [disabled]="flags.disabled"
            [stepper]="flags.stepper"
            [preview]="flags.preview"
          />
          <uf-quantity-parts-input
            label="QuantityPartsInput"
            [view]="view"
            [min]="sample.min"
            [max]="sample.max"
            [required]="flags.required"
            [readonly]="flags.readonly"
            [disabled]="flags.disabled"
          />
          <uf-quantity-slider
            label="QuantitySlider"
            [view]="view"
            [min]="sample.min"
            [max]="sample.max"
            [required]="flags.required"
            [readonly]="flags.readonly"
            [disabled]="flags.disabled"
          />
          <div class="row">
            <label class="labelled">UnitSelect <uf-unit-select [view]="view" /></label>
            <div class="labelled">QuantityText <uf-quantity-text [view]="view" /></div>
          </div>
        </div>
        <uf-best-unit-picker [view]="view" label="BestUnitPicker" />
      </div>
    </section>

    <section>
      <h2>The code</h2>
      <demo-code name="amount.ts" [attr.code]="code()" />
    </section>
  `,
})
export class PlaygroundPage {
  protected readonly menus = MENUS
  protected readonly flagNames = FLAGS
  protected readonly setup = signal(setUp())
  protected readonly code = computed(() => codeFor('angular', this.setup()))

  protected pick(form: HTMLFormElement): void {
    this.setup.set(setUp(new FormData(form), this.setup()))
  }
}
