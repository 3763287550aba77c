import { booleanAttribute, Component, computed, forwardRef, input } from '@angular/core'
import { NG_VALIDATORS } from '@angular/forms'
import type { Reader } from '@unitfield/views'
import {
  boxesParts,
  createPartsField,
  type AnyFieldProps,
  type Host,
  type PartsState,
  type UnitName,
  type VariantField,
} from '@unitfield/views/adapter'
import { SpreadAttributes } from './attributes.js'
import { FieldsetBase } from './fieldset-base.js'
import { provideFormLink } from './form-link.js'
import { takeEarlyChoice } from './host.js'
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
  providers: [
    provideFormLink(() => QuantityPartsInput),
    { provide: NG_VALIDATORS, multi: true, useExisting: forwardRef(() => QuantityPartsInput) },
  ],
  template: `
    @let now = state();
    @let message = now.error?.message;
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
  readonly wheel = input(false, { transform: booleanAttribute })
  readonly keepRefused = input<boolean, Keep>(false, { transform: booleanAttribute })
  readonly reader = input<Reader>()

  protected readonly parts = computed(() => {
    const { id, props, attributes } = this.labelled
    return boxesParts(this.state(), id(), { ...props(), unitLabel: this.unitLabel() }, attributes())
  })

  constructor() {
    super()
    takeEarlyChoice((unit) => this.selectUnit(unit))
  }

  protected create(props: AnyFieldProps, host: Host): VariantField<PartsState> {
    return createPartsField(props, host)
  }
}
