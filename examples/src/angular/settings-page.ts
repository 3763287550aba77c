import { Component, computed, effect, signal, viewChild, type ElementRef } from '@angular/core'
import { FormsModule } from '@angular/forms'
import {
  BestUnitPicker,
  injectUnitPreferences,
  provideUnitPreferences,
  QuantityInput,
  UnitPreferenceSelect,
  UnitSystemToggle,
} from '@unitfield/angular'
import { drawClimb } from '../shared/climb-chart'
import {
  columnsFor,
  createProfile,
  KINDS,
  PURPOSES,
  RIDES,
  sampleOf,
  savedPreferences,
} from '../shared/settings'

@Component({
  selector: 'demo-page',
  imports: [BestUnitPicker, FormsModule, QuantityInput, UnitPreferenceSelect, UnitSystemToggle],
  providers: [provideUnitPreferences(savedPreferences)],
  template: `
    <section>
      <h2>Your units</h2>
      <p>Each purpose has its own unit. Your picks are saved, and other tabs follow them.</p>
      <uf-unit-system-toggle />
      <div class="fields">
        @for (purpose of purposes; track purpose) {
          <uf-unit-preference-select [kind]="purpose[1]" [label]="purpose[0]" />
        }
      </div>
    </section>

    <section>
      <h2>Profile</h2>
      <div class="fields">
        @for (entry of profile; track entry) {
          <uf-quantity-input [view]="entry.view" [label]="entry.label" />
        }
      </div>
    </section>

    <section>
      <h2>Today’s climb</h2>
      <div class="chart"><canvas #canvas role="img"></canvas></div>
    </section>

    <section>
      <h2 id="rides">1,000 rides</h2>
      <div class="scrolls" role="group" aria-labelledby="rides" tabindex="0">
        <table>
          <thead>
            <tr>
              @for (column of columns; track column) {
                <th>{{ column.label }}</th>
              }
            </tr>
          </thead>
          <tbody>
            @for (ride of rides; track ride) {
              <tr>
                @for (column of columns; track column) {
                  <td>{{ column.display.format(ride[$index]) }}</td>
                }
              </tr>
            }
          </tbody>
        </table>
      </div>
    </section>

    <section>
      <h2>Any kind</h2>
      <div class="fields">
        <label class="labelled"
          >Kind
          <select [(ngModel)]="kindName">
            @for (name of kindNames; track name) {
              <option [value]="name">{{ name }}</option>
            }
          </select>
        </label>
        <uf-quantity-input [view]="amount()" label="Amount" />
      </div>
      <uf-best-unit-picker [view]="amount()" label="Show as" />
    </section>
  `,
})
export class SettingsPage {
  private readonly preferences = injectUnitPreferences()
  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas')
  protected readonly purposes = Object.entries(PURPOSES)
  protected readonly profile = createProfile()
  protected readonly rides = RIDES
  protected readonly columns = columnsFor(this.preferences)
  protected readonly kindNames = Object.keys(KINDS)
  protected readonly kindName = signal('Length')
  protected readonly amount = computed(() => sampleOf(KINDS[this.kindName()]!))

  constructor() {
    effect((onCleanup) => onCleanup(drawClimb(this.canvas().nativeElement, this.preferences)))
  }
}
