import { booleanAttribute, Component, input, type Signal } from '@angular/core'
import type { Reader } from '@unitfield/views'
import { PARTS_INPUT, type PartsInputParts, type PartsState, type UnitName } from '@unitfield/views/internal'
import { SpreadAttributes } from './attributes.js'
import { FieldsetBase } from './fieldset-base.js'
import { provideField } from './form-link.js'
import { injectPreHydrationChoice } from './host.js'
import { DROPDOWN, HIDDEN_INPUTS, HINT_AND_ERROR, LEGEND } from './markup.js'

/**
 * A labelled group with a box for each part of a mixed unit, and one value. Bind a form control or `[(value)]`, or
 * give it a `view`.
 * @example
 * <uf-quantity-parts-input [formControl]="height" [kind]="Length" unit="foot+inch" label="Height" />
 */
@Component({
  selector: 'uf-quantity-parts-input',
  imports: [SpreadAttributes],
  providers: [provideField(() => QuantityPartsInput)],
  template: `
    <fieldset [ufAttributes]="rootAttributes()">
      ${LEGEND}
      <div #holder data-part="control" (focusout)="leave($event)">
        @for (box of parts().boxes; track $index) {
          <label data-part="box">
            <input [ufAttributes]="box.input" [attr.value]="box.text" />
            <span data-part="unit" aria-hidden="true">{{ box.label }}</span>
          </label>
        }
        ${HIDDEN_INPUTS} ${DROPDOWN}
      </div>
      ${HINT_AND_ERROR}
    </fieldset>
  `,
})
export class QuantityPartsInput<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean | '' = false,
> extends FieldsetBase<U, ModelUnit, Given, Keep, PartsState> {
  /** The accessible name of the dropdown. */
  readonly unitLabel = input<string>()
  /**
   * Lets the mouse wheel step the field while it has focus.
   * @default false
   */
  readonly wheel = input(false, { transform: booleanAttribute })
  /**
   * Writes refused text to the model at commit, so that a form library's schema fails it. Not for a `view`.
   * @default false
   */
  readonly keepRefused = input<boolean, Keep>(false, { transform: booleanAttribute })
  /** Reads text that the field's parser refuses, such as arithmetic. */
  readonly reader = input<Reader>()

  protected readonly definition: typeof PARTS_INPUT = PARTS_INPUT
  protected readonly parts: Signal<PartsInputParts> = this.labelled.partsOf(PARTS_INPUT, this.state)

  constructor() {
    super()
    injectPreHydrationChoice((unit) => this.selectUnit(unit))
  }
}
