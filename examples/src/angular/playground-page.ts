import { Component, signal } from '@angular/core'
import {
  BestUnitPicker,
  QuantityInput,
  QuantityPartsInput,
  QuantitySlider,
  QuantityText,
  UnitSelect,
  UnitSystemToggle,
} from '@unitfield/angular'
import { boundOf, FLAGS, LIMITS, MENUS, setLimit, setUp } from '../shared/playground/setup'
import { PlaygroundCode } from './playground-code'

@Component({
  selector: 'demo-page',
  imports: [
    BestUnitPicker,
    PlaygroundCode,
    QuantityInput,
    QuantityPartsInput,
    QuantitySlider,
    QuantityText,
    UnitSelect,
    UnitSystemToggle,
  ],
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
      <div class="fields">
        @for (limit of limits; track limit) {
          @let bound = boundOf(setup(), limit);
          <uf-quantity-input
            [value]="setup()[limit]"
            (valueChange)="setup.set(setLimit(setup(), limit, $event))"
            [kind]="sample.kind"
            [units]="sample.units"
            [min]="bound.min"
            [max]="bound.max"
            [label]="limit"
            updateOn="commit"
            required
          />
        }
      </div>
    </section>

    <section>
      <h2>Every widget, on one view</h2>
      <div class="stack" [dir]="setup().direction">
        <uf-unit-system-toggle [preferences]="setup().preferences" />
        <div class="columns">
          <uf-quantity-input
            label="QuantityInput"
            [view]="view"
            [min]="setup().min"
            [max]="setup().max"
            [required]="flags.required"
            [readonly]="flags.readonly"
            [disabled]="flags.disabled"
            [stepper]="flags.stepper"
            [preview]="flags.preview"
          />
          <uf-quantity-parts-input
            label="QuantityPartsInput"
            [view]="view"
            [min]="setup().min"
            [max]="setup().max"
            [required]="flags.required"
            [readonly]="flags.readonly"
            [disabled]="flags.disabled"
          />
          <uf-quantity-slider
            label="QuantitySlider"
            [view]="view"
            [min]="setup().min"
            [max]="setup().max"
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
      @for (current of [setup()]; track current.sample.name) {
        <demo-playground-code [setup]="current" />
      }
    </section>
  `,
})
export class PlaygroundPage {
  protected readonly menus = MENUS
  protected readonly flagNames = FLAGS
  protected readonly setup = signal(setUp())
  protected readonly limits = LIMITS
  protected readonly boundOf = boundOf
  protected readonly setLimit = setLimit

  protected pick(form: HTMLFormElement): void {
    this.setup.set(setUp(new FormData(form), this.setup()))
  }
}
