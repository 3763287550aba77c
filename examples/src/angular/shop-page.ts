import { Component } from '@angular/core'
import {
  DimensionsInput,
  QuantityInput,
  QuantityRangeInput,
  QuantityRangeSlider,
  QuantitySlider,
  UnitSelect,
  UnitSystemToggle,
  injectQuantity,
  provideUnitPreferences,
} from '@unitfield/angular'
import { Mass } from '@unitfield/views'
import {
  byWeight,
  CAPACITY,
  createStock,
  HEAT,
  oneLineEach,
  readProduct,
  RUNNING,
  savedPreferences,
  SIZE,
  WEIGHT,
  WEIGHT_UNITS,
} from '../shared/shop'

@Component({
  selector: 'demo-page',
  imports: [
    DimensionsInput,
    QuantityInput,
    QuantityRangeInput,
    QuantityRangeSlider,
    QuantitySlider,
    UnitSelect,
    UnitSystemToggle,
  ],
  providers: [provideUnitPreferences(savedPreferences)],
  template: `
    <uf-unit-system-toggle [systems]="['metric', 'us']" />
    @if (sent.report) {
      <section>
        <h2>What the form sent</h2>
        <pre id="sent">{{ sent.report }}</pre>
      </section>
    }

    <section>
      <h2>Product</h2>
      <form class="columns">
        <input type="hidden" name="page" value="shop" />
        <input type="hidden" name="framework" value="angular" />
        <div class="stack">
          <uf-dimensions-input
            [(value)]="product.size"
            [kind]="size.kind"
            [modelUnit]="size.modelUnit"
            [min]="size.min"
            [max]="size.max"
            [units]="size.units"
            name="size"
            label="Parcel"
            hint="Try 12 x 8 x 4 in"
            required
          />
          <uf-quantity-input
            [(value)]="product.weight"
            [kind]="weight.kind"
            [modelUnit]="weight.modelUnit"
            [min]="weight.min"
            [max]="weight.max"
            name="weight"
            label="Weight"
          />
          <uf-quantity-range-input
            [(value)]="product.shipping"
            [kind]="heat.kind"
            [modelUnit]="heat.modelUnit"
            [min]="heat.min"
            [max]="heat.max"
            name="shipping"
            label="In transit"
            hint="Try -10 to 50"
          />
          <uf-quantity-range-slider
            [(value)]="product.running"
            [kind]="running.kind"
            [modelUnit]="running.modelUnit"
            [min]="running.min"
            [max]="running.max"
            [marks]="running.marks"
            [minGap]="running.minGap"
            [openEnds]="running.openEnds"
            name="running"
            label="In use"
          />
          <uf-quantity-slider
            [(value)]="product.capacity"
            [kind]="capacity.kind"
            [modelUnit]="capacity.modelUnit"
            [min]="capacity.min"
            [max]="capacity.max"
            [unit]="capacity.unit"
            [units]="capacity.units"
            [scale]="capacity.scale"
            name="capacity"
            label="Capacity"
          />
          <div class="buttons"><button>Save</button> <button type="reset">Reset</button></div>
        </div>
        <pre id="product">{{ oneLineEach(product) }}</pre>
      </form>
    </section>

    <section>
      <h2>Stock</h2>
      <p>Each weight is kept in kilograms, whatever the column shows.</p>
      <table class="editable">
        <thead>
          <tr>
            <th>Item</th>
            <th>Weight <uf-unit-select [view]="column" label="Column's unit" unitDisplay="short" /></th>
          </tr>
        </thead>
        <tbody>
          @for (item of stock; track item.name) {
            <tr>
              <th scope="row">{{ item.name }}</th>
              <td>
                <uf-quantity-input
                  [(value)]="item.weight"
                  [kind]="weight.kind"
                  [modelUnit]="weight.modelUnit"
                  [min]="weight.min"
                  [max]="weight.max"
                  [unit]="column.unit"
                  [attr.aria-label]="item.name"
                />
              </td>
            </tr>
          }
        </tbody>
      </table>
      <div class="buttons"><button (click)="stock = byWeight(stock)">Sort by weight</button></div>
    </section>
  `,
})
export class ShopPage {
  protected readonly size = SIZE
  protected readonly weight = WEIGHT
  protected readonly heat = HEAT
  protected readonly running = RUNNING
  protected readonly capacity = CAPACITY
  protected readonly byWeight = byWeight
  protected readonly oneLineEach = oneLineEach
  protected readonly sent = readProduct()
  protected readonly product = { ...this.sent.model }
  protected stock = createStock()
  protected readonly column = injectQuantity(Mass, null, 'kilogram', { units: WEIGHT_UNITS })
}
