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
import { FieldBase } from './field-base.js'
import { provideFormLink } from './form-link.js'
import { takeEarlyChoice } from './host.js'
import { injectLabelled } from './labelled.js'
import { DROPDOWN, HIDDEN_INPUTS, HINT_AND_ERROR } from './markup.js'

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
    <fieldset [ufAttributes]="rootAttributes()">
      <legend [ufAttributes]="parts().label" [hidden]="!labelled.props().label">
        {{ label() }}<ng-content select="[slot=label]" />
      </legend>
      <div #control data-part="control" (focusout)="leave($event)">
        @for (box of parts().boxes; track $index) {
          <label data-part="box">
            <input [ufAttributes]="box.input" [attr.value]="box.text" />
            <span data-part="unit">{{ box.label }}</span>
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
>
  extends FieldBase<U, ModelUnit, Given, Keep, PartsState>
  implements AfterViewChecked, OnInit
{
  readonly label = input<string>()
  readonly hint = input<string>()
  /** The application's own message. It marks the field as invalid, and shows unless the field has one too. */
  readonly error = input<string | null>()
  /** The accessible name of the dropdown. */
  readonly unitLabel = input<string>()
  readonly wheel = input(false, { transform: booleanAttribute })
  readonly keepRefused = input<boolean, Keep>(false, { transform: booleanAttribute })
  readonly reader = input<Reader>()

  private readonly control = viewChild.required<ElementRef<HTMLElement>>('control')
  protected readonly labelled = injectLabelled(QuantityPartsInput, this)
  protected readonly parts = computed(() => {
    const { id, props, attributes } = this.labelled
    return boxesParts(this.state(), id(), { ...props(), unitLabel: this.unitLabel() }, attributes())
  })
  protected readonly rootAttributes = computed(() => ({
    ...this.labelled.attributes(),
    ...this.parts().root,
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

  /** Going from one box to the next is not leaving the control. */
  protected leave({ relatedTarget }: FocusEvent): void {
    const isBox = relatedTarget instanceof HTMLInputElement && this.inputs().contains(relatedTarget)
    if (!isBox) this.link.touched()
  }

  protected create(props: AnyFieldProps, host: Host): VariantField<PartsState> {
    return createPartsField(props, host)
  }

  protected override inputs(): HTMLElement {
    return this.control().nativeElement
  }

  protected element(): HTMLInputElement {
    return this.inputs().querySelector('input')!
  }
}
