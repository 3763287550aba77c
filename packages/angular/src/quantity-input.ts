import {
  booleanAttribute,
  Component,
  computed,
  forwardRef,
  input,
  viewChild,
  type AfterViewChecked,
  type ElementRef,
  type OnInit,
} from '@angular/core'
import { NG_VALIDATORS } from '@angular/forms'
import type { FieldState } from '@unitfield/views'
import {
  createTextField,
  fieldParts,
  signOf,
  type AnyFieldProps,
  type Attributes,
  type Host,
  type UnitName,
  type VariantField,
} from '@unitfield/views/adapter'
import { SpreadAttributes } from './attributes.js'
import { provideFormLink } from './form-link.js'
import { takeEarlyChoice } from './host.js'
import { injectLabelled } from './labelled.js'
import { DROPDOWN, HIDDEN_INPUTS, HINT_AND_ERROR, LABEL } from './markup.js'
import { TextFieldBase } from './text-field-base.js'

/**
 * A label, a text input, its unit and its error. Bind a form control or `[(value)]`, or give it a `view`.
 * @example
 * <uf-quantity-input [formControl]="height" [kind]="Length" [units]="units" label="Height" />
 */
@Component({
  selector: 'uf-quantity-input',
  imports: [SpreadAttributes],
  providers: [
    provideFormLink(() => QuantityInput),
    { provide: NG_VALIDATORS, multi: true, useExisting: forwardRef(() => QuantityInput) },
  ],
  template: `
    @let now = state();
    @let message = now.error?.message;
    <div [ufAttributes]="rootAttributes()">
      ${LABEL}
      <div data-part="control">
        <input
          #input
          [ufAttributes]="inputAttributes()"
          [attr.value]="now.text"
          [attr.placeholder]="placeholder()"
          (focusout)="link.touched()"
        />
        ${HIDDEN_INPUTS}
        <span [ufAttributes]="parts().unit">{{ now.unitLabel }}</span>
        ${DROPDOWN}
        @for (button of parts().buttons; track $index) {
          <button [ufAttributes]="button" (focusout)="link.touched()">{{ signOf(button) }}</button>
        }
      </div>
      @if (preview()) {
        <div [ufAttributes]="parts().preview">{{ now.preview }}</div>
      }
      ${HINT_AND_ERROR}
    </div>
  `,
})
export class QuantityInput<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean | '' = false,
>
  extends TextFieldBase<U, ModelUnit, Given, Keep>
  implements AfterViewChecked, OnInit
{
  readonly label = input<string>()
  readonly hint = input<string>()
  /** The application's own message. It marks the field as invalid, and shows unless the field has one too. */
  readonly error = input<string | null>()
  /** Attributes for the outermost element inside the host. */
  readonly rootProps = input<Attributes>()
  /** The accessible name of the dropdown. */
  readonly unitLabel = input<string>()
  readonly placeholder = input<string>()
  /** Adds buttons that step the amount. */
  readonly stepper = input(false, { transform: booleanAttribute })

  private readonly input = viewChild.required<ElementRef<HTMLInputElement>>('input')
  protected readonly signOf = signOf
  protected readonly labelled = injectLabelled(QuantityInput, this)
  protected readonly parts = computed(() => {
    const { id, props, attributes } = this.labelled
    return fieldParts(this.state(), id(), { ...props(), unitLabel: this.unitLabel() }, attributes())
  })
  protected readonly rootAttributes = computed(() => ({ ...this.rootProps(), ...this.parts().root }))
  protected readonly inputAttributes = computed(() => ({
    ...this.labelled.attributes(),
    ...this.parts().input,
  }))

  constructor() {
    super()
    takeEarlyChoice((unit) => this.selectUnit(unit))
  }

  ngOnInit(): void {
    this.labelled.takeAttributes()
  }

  ngAfterViewChecked(): void {
    this.labelled.findProjected()
  }

  protected create(props: AnyFieldProps, host: Host): VariantField<FieldState> {
    return createTextField(props, host)
  }

  protected element(): HTMLInputElement {
    return this.input().nativeElement
  }
}
