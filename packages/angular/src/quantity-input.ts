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
import { fieldParts, type Attributes, type UnitName } from '@unitfield/views/adapter'
import { SpreadAttributes } from './attributes.js'
import { provideFormLink } from './form-link.js'
import { takeEarlyChoice } from './host.js'
import { injectLabelled } from './labelled.js'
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
    <div [ufAttributes]="rootAttributes()">
      <label [ufAttributes]="parts().label" [attr.for]="labelled.id()" [hidden]="!labelled.props().label"
        >{{ label() }}<ng-content select="[slot=label]"
      /></label>
      <div data-part="control">
        <input
          #input
          [ufAttributes]="inputAttributes()"
          [attr.value]="now.text"
          [attr.placeholder]="placeholder()"
          (focusout)="link.touched()"
        />
        @if (parts().value; as submitted) {
          <input [ufAttributes]="submitted" />
        }
        @if (parts().drawn; as shown) {
          <input [ufAttributes]="shown" />
        }
        <span [ufAttributes]="parts().unit">{{ now.unitLabel }}</span>
        @if (now.units.length > 0) {
          <select #select [ufAttributes]="parts().select" (change)="selectUnit(select.value)">
            @for (option of now.units; track option.unit) {
              @let chosen = option.unit === now.unit;
              <option [attr.value]="option.unit" [attr.selected]="chosen ? '' : null" [selected]="chosen">
                {{ option.label }}
              </option>
            }
          </select>
        }
        @for (button of parts().buttons; track $index) {
          <button [ufAttributes]="button" (focusout)="link.touched()">{{ $index ? '+' : '−' }}</button>
        }
      </div>
      @if (preview()) {
        <div [ufAttributes]="parts().preview">{{ now.preview }}</div>
      }
      <div [ufAttributes]="parts().hint" [hidden]="!labelled.props().hint">
        {{ hint() }}<ng-content select="[slot=hint]" />
      </div>
      <div [ufAttributes]="parts().error">
        @if (now.error) {
          <ng-container>{{ now.error.message }}</ng-container>
        } @else {
          <ng-container>{{ error() }}</ng-container><ng-content select="[slot=error]" />
        }
      </div>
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

  protected element(): HTMLInputElement {
    return this.input().nativeElement
  }
}
