import { Component, computed } from '@angular/core'
import { FormsModule } from '@angular/forms'
import { injectQuantity, QuantityInput, UnitSystemToggle } from '@unitfield/angular'
import { Equation, injectSheet } from '@unitfield/angular/math'
import { expressionReader } from '@unitfield/views/math'
import { beamPath, createBeam, createSheet, DEFLECTION, SUPPORTS } from '../shared/beam'
import { createPipe } from '../shared/pipe'

@Component({
  selector: 'demo-page',
  imports: [Equation, FormsModule, QuantityInput, UnitSystemToggle],
  template: `
    <uf-unit-system-toggle [preferences]="beam.preferences" [systems]="['metric', 'us']" />

    <section>
      <h2>Simply supported beam</h2>
      <p>The fields take arithmetic, such as <code>18 ft + 8 in</code>.</p>
      <div class="fields">
        @for (input of beam.inputs; track input) {
          <uf-quantity-input [view]="input.view" [label]="input.label" [min]="input.min" [reader]="reader" />
        }
      </div>
      <uf-equation
        class="maths"
        tabindex="0"
        [expression]="expression"
        [scope]="beam.scope"
        substitute
        [result]="deflection"
      />
      <div class="columns">
        <div class="fields">
          <uf-quantity-input [view]="deflection" label="Deflection, δ" />
          <uf-quantity-input [view]="beam.stiffness" label="Stiffness" />
        </div>
        <svg viewBox="0 0 400 110" role="img" aria-label="The bent beam, with its sag magnified">
          <path [attr.d]="supports" />
          <path class="beam" [attr.d]="path()" />
        </svg>
      </div>
    </section>

    <section>
      <h2>Water pipe</h2>
      <p>
        Type a velocity to find the flow, or a pressure drop to find the bore. The pump power is what reaches
        the water.
      </p>
      <div class="fields">
        @for (row of pipe.inputs; track row) {
          <uf-quantity-input [view]="row.view" [label]="row.label" [reader]="reader" />
        }
      </div>
      <h3>Results</h3>
      <div class="fields">
        @for (row of pipe.results; track row) {
          <uf-quantity-input [view]="row.view" [label]="row.label" [reader]="reader" />
        }
      </div>
    </section>

    <section>
      <h2>Calculation sheet</h2>
      <div class="columns">
        <label class="labelled"
          >Lines, which can use L, w, E and I
          <textarea [(ngModel)]="sheet.text" class="code" rows="8" spellcheck="false"></textarea>
        </label>
        <div class="maths" tabindex="0">
          @for (line of sheet.lines; track $index) {
            <uf-equation [line]="line" result />
          }
        </div>
      </div>
    </section>
  `,
})
export class EngineeringPage {
  protected readonly beam = createBeam()
  protected readonly pipe = createPipe(this.beam.preferences)
  protected readonly expression = `δ = ${DEFLECTION}`
  protected readonly supports = SUPPORTS
  protected readonly reader = expressionReader()
  protected readonly sheet = injectSheet(createSheet(this.beam.scope))
  protected readonly span = injectQuantity(this.beam.span)
  protected readonly deflection = injectQuantity(this.beam.deflection)
  protected readonly path = computed(() => beamPath(this.span.metre, this.deflection.metre))
}
