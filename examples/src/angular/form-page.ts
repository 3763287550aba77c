import { JsonPipe } from '@angular/common'
import { Component, effect, signal } from '@angular/core'
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms'
import { injectQuantity, QuantityInput } from '@unitfield/angular'
import { Length, Mass, type LanguagePack } from '@unitfield/views'
import { HEIGHT, heightUnitOf, loadLanguage, LOCALES, readLocale, readPerson, WEIGHT } from '../shared/form'

@Component({
  selector: 'demo-page',
  imports: [FormsModule, JsonPipe, QuantityInput, ReactiveFormsModule],
  template: `
    <div class="row">
      <label class="labelled"
        >Locale
        <select [(ngModel)]="locale">
          @for (entry of locales; track entry[0]) {
            <option [value]="entry[0]">{{ entry[1] }}</option>
          }
        </select>
      </label>
    </div>

    @if (sent.report) {
      <section>
        <h2>What the form sent</h2>
        <pre id="sent">{{ sent.report }}</pre>
      </section>
    }

    <section>
      <h2>Height and weight</h2>
      <p>Switch units as often as you like: the model keeps what was typed.</p>
      <div class="columns">
        <form #form class="stack" ngNativeValidate [formGroup]="person" (ngSubmit)="send(form)">
          <input type="hidden" name="page" value="form" />
          <input type="hidden" name="framework" value="angular" />
          <input type="hidden" name="locale" [value]="locale()" />
          <uf-quantity-input
            formControlName="height"
            [kind]="Length"
            [units]="HEIGHT.units"
            [min]="HEIGHT.min"
            [max]="HEIGHT.max"
            [locale]="locale()"
            [languages]="languages()"
            [unit]="heightUnit"
            name="height"
            label="Height"
            required
          />
          <uf-quantity-input
            formControlName="weight"
            [kind]="Mass"
            [units]="WEIGHT.units"
            [min]="WEIGHT.min"
            [max]="WEIGHT.max"
            [locale]="locale()"
            [languages]="languages()"
            name="weight"
            label="Weight"
            required
          />
          <div class="buttons"><button>Save</button> <button type="reset">Reset</button></div>
        </form>
        <pre id="person">{{ person.value | json }}</pre>
      </div>
    </section>

    <section>
      <h2>Converter</h2>
      <p>Type <code>5' 11"</code>, <code>1,5 m</code> or <code>3 1/2 in</code> into any field.</p>
      <div class="columns">
        <div class="fields">
          <uf-quantity-input
            [view]="length"
            unit="foot+inch"
            [locale]="locale()"
            [languages]="languages()"
            label="Feet and inches"
          />
          <uf-quantity-input
            [view]="length"
            unit="centimetre"
            [locale]="locale()"
            [languages]="languages()"
            label="Centimetres"
          />
          <uf-quantity-input
            [view]="length"
            unit="inch"
            [precision]="{ fraction: 16 }"
            [locale]="locale()"
            [languages]="languages()"
            label="Inches, to 1/16"
          />
          <uf-quantity-input
            [view]="length"
            unit="metre"
            [locale]="locale()"
            [languages]="languages()"
            label="Metres"
          />
        </div>
        <pre id="length">{{ length.quantity | json }}</pre>
      </div>
    </section>
  `,
})
export class FormPage {
  protected readonly Length = Length
  protected readonly Mass = Mass
  protected readonly HEIGHT = HEIGHT
  protected readonly WEIGHT = WEIGHT
  protected readonly locales = Object.entries(LOCALES)
  protected readonly locale = signal(readLocale())
  protected readonly languages = signal<LanguagePack[]>([])
  protected readonly sent = readPerson()
  protected readonly heightUnit = heightUnitOf(this.sent.model)
  protected readonly length = injectQuantity(Length, 1, 'metre')
  // `nonNullable` makes a reset go back to these values.
  protected readonly person = new FormGroup({
    height: new FormControl(this.sent.model.height, { nonNullable: true }),
    weight: new FormControl(this.sent.model.weight, { nonNullable: true }),
  })

  constructor() {
    effect(() => void loadLanguage(this.locale()).then((packs) => this.languages.set(packs)))
  }

  /** `formGroup` cancels the browser's own submission. */
  protected send(form: HTMLFormElement): void {
    if (this.person.valid) form.submit()
  }
}
