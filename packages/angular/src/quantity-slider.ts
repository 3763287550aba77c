import {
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
import {
  createSlider,
  sliderParts,
  type AnyFieldProps,
  type Attributes,
  type SliderState,
  type UnitName,
  type VariantField,
} from '@unitfield/views/adapter'
import { SpreadAttributes } from './attributes.js'
import { FieldBase } from './field-base.js'
import { provideFormLink } from './form-link.js'
import { injectLabelled } from './labelled.js'

/**
 * A range input that moves on the display unit's grid, with a label and its amount. It needs `min` and `max`. Bind a
 * form control or `[(value)]`, or give it a `view`.
 * @example
 * <uf-quantity-slider [formControl]="heat" [kind]="Temperature" modelUnit="celsius" [min]="5" [max]="30" />
 */
@Component({
  selector: 'uf-quantity-slider',
  imports: [SpreadAttributes],
  providers: [
    provideFormLink(() => QuantitySlider),
    { provide: NG_VALIDATORS, multi: true, useExisting: forwardRef(() => QuantitySlider) },
  ],
  template: `
    @let now = state();
    <div [ufAttributes]="rootAttributes()">
      <label [ufAttributes]="parts().label" [attr.for]="labelled.id()" [hidden]="!labelled.props().label"
        >{{ label() }}<ng-content select="[slot=label]"
      /></label>
      <input #input [ufAttributes]="inputAttributes()" (focusout)="link.touched()" />
      <span [ufAttributes]="parts().amount">{{ now.amountText }}</span>
      @if (parts().value; as submitted) {
        <input [ufAttributes]="submitted" />
      }
      @if (parts().drawn; as shown) {
        <input [ufAttributes]="shown" />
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
export class QuantitySlider<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
>
  extends FieldBase<U, ModelUnit, Given, false, SliderState>
  implements AfterViewChecked, OnInit
{
  readonly label = input<string>()
  readonly hint = input<string>()
  /** The application's own message. It marks the field as invalid, and shows unless the field has one too. */
  readonly error = input<string | null>()
  /** Attributes for the outermost element inside the host. */
  readonly rootProps = input<Attributes>()

  private readonly input = viewChild.required<ElementRef<HTMLInputElement>>('input')
  protected readonly labelled = injectLabelled(QuantitySlider, this)
  protected readonly parts = computed(() => {
    const { id, props, attributes } = this.labelled
    return sliderParts(this.state(), id(), props(), attributes())
  })
  protected readonly rootAttributes = computed(() => ({ ...this.rootProps(), ...this.parts().root }))
  protected readonly inputAttributes = computed(() => ({
    ...this.labelled.attributes(),
    ...this.parts().input,
    value: this.state().range.value,
  }))

  ngOnInit(): void {
    this.labelled.takeAttributes()
  }

  ngAfterViewChecked(): void {
    this.labelled.findProjected()
  }

  protected create(props: AnyFieldProps): VariantField<SliderState> {
    return createSlider(props)
  }

  protected element(): HTMLInputElement {
    return this.input().nativeElement
  }
}
