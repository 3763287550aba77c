import {
  booleanAttribute,
  Component,
  computed,
  input,
  viewChild,
  type AfterViewChecked,
  type ElementRef,
  type OnInit,
  type Signal,
} from '@angular/core'
import { TEXT_INPUT, type Attributes, type TextInputParts, type UnitName } from '@unitfield/views/internal'
import { SpreadAttributes } from './attributes.js'
import { provideField } from './form-link.js'
import { injectPreHydrationChoice } from './host.js'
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
  providers: [provideField(() => QuantityInput)],
  template: `
    <div [ufAttributes]="rootAttributes()">
      ${LABEL}
      <div data-part="control">
        <input
          #input
          [ufAttributes]="inputAttributes()"
          [attr.value]="state().text"
          [attr.placeholder]="placeholder()"
          (focusout)="link.touched()"
        />
        ${HIDDEN_INPUTS}
        <span [ufAttributes]="parts().unit">{{ state().unitLabel }}</span>
        ${DROPDOWN}
        @for (button of parts().buttons; track $index) {
          <button [ufAttributes]="button.attributes" (focusout)="link.touched()">{{ button.text }}</button>
        }
      </div>
      @if (parts().preview; as preview) {
        <div [ufAttributes]="preview.attributes">{{ preview.text }}</div>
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
  /** The visible label. */
  readonly label = input<string>()
  /** Help that is always shown, and read out with the input. */
  readonly hint = input<string>()
  /** The application's own message. It marks the field as invalid, and shows unless the field has one too. */
  readonly error = input<string | null>()
  /** Attributes for the outermost element inside the host. */
  readonly rootProps = input<Attributes>()
  /** The accessible name of the dropdown. */
  readonly unitLabel = input<string>()
  /** The placeholder of the input. */
  readonly placeholder = input<string>()
  /** Adds buttons that step the amount. */
  readonly stepper = input(false, { transform: booleanAttribute })

  private readonly input = viewChild.required<ElementRef<HTMLInputElement>>('input')
  protected readonly labelled = injectLabelled(QuantityInput, this)
  protected readonly definition: typeof TEXT_INPUT = TEXT_INPUT
  protected readonly parts: Signal<TextInputParts> = this.labelled.partsOf(TEXT_INPUT, this.state)
  protected readonly rootAttributes = computed(() => ({ ...this.rootProps(), ...this.parts().root }))
  protected readonly inputAttributes = computed(() => ({
    ...this.labelled.attributes(),
    ...this.parts().input,
  }))

  constructor() {
    super()
    injectPreHydrationChoice((unit) => this.selectUnit(unit))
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
