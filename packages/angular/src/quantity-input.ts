import {
  Component,
  computed,
  forwardRef,
  input,
  signal,
  viewChild,
  type AfterViewChecked,
  type ElementRef,
  type OnInit,
} from '@angular/core'
import { NG_VALIDATORS } from '@angular/forms'
import { fieldParts, type Attributes, type UnitName } from '@unitfield/views/adapter'
import { SpreadAttributes } from './attributes.js'
import { FieldBase } from './field-base.js'
import { provideFormLink } from './form-link.js'
import { injectForwardedAttributes, injectId, injectIsServer, takeEarlyChoice } from './host.js'

const SLOTS = ['label', 'hint', 'error'] as const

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
      <label [ufAttributes]="parts().label" [attr.for]="id()" [hidden]="!has('label')"
        >{{ label() }}<ng-content select="[slot=label]"
      /></label>
      <div data-part="control">
        <input
          #input
          [ufAttributes]="inputAttributes()"
          [attr.value]="now.text"
          [attr.placeholder]="placeholder()"
          [required]="now.required"
          [disabled]="now.disabled"
          [readOnly]="now.readonly"
          (focusout)="link.touched()"
        />
        @if (parts().value; as submitted) {
          <input [ufAttributes]="submitted" [disabled]="now.disabled" />
        }
        @if (parts().drawn; as shown) {
          <input [ufAttributes]="shown" [disabled]="now.disabled" />
        }
        <span [ufAttributes]="parts().unit" [hidden]="now.units.length > 0">{{ now.unitLabel }}</span>
        @if (now.units.length > 0) {
          <select
            #select
            autocomplete="off"
            [ufAttributes]="parts().select"
            [disabled]="now.disabled"
            (change)="selectUnit(select.value)"
          >
            @for (option of now.units; track option.unit) {
              @let chosen = option.unit === now.unit;
              <option [attr.value]="option.unit" [attr.selected]="chosen ? '' : null" [selected]="chosen">
                {{ option.label }}
              </option>
            }
          </select>
        }
      </div>
      @if (preview()) {
        <div [ufAttributes]="parts().preview">{{ now.preview }}</div>
      }
      <div [ufAttributes]="parts().hint" [hidden]="!has('hint')">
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
  extends FieldBase<U, ModelUnit, Given, Keep>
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

  private readonly input = viewChild.required<ElementRef<HTMLInputElement>>('input')
  readonly #ownId = injectId()
  readonly #isServer = injectIsServer()
  readonly #forwarded = injectForwardedAttributes(QuantityInput)
  /** The names of the slots that have projected content, joined. */
  readonly #projected = signal('')
  protected readonly id = computed(() => this.#forwarded.attributes()['id'] ?? this.#ownId)
  protected readonly parts = computed(() => {
    const [label, hint, error] = SLOTS.map((slot) => this.has(slot))
    const props = {
      label,
      hint,
      error,
      unitLabel: this.unitLabel(),
      name: this.name(),
      isStatic: this.#isServer,
    }
    return fieldParts(this.state(), this.id(), props, this.#forwarded.attributes())
  })
  protected readonly rootAttributes = computed(() => ({ ...this.rootProps(), ...this.parts().root }))
  protected readonly inputAttributes = computed(() => ({
    ...this.#forwarded.attributes(),
    ...this.parts().input,
  }))

  constructor() {
    super()
    takeEarlyChoice((unit) => this.selectUnit(unit))
  }

  ngOnInit(): void {
    this.#forwarded.take()
  }

  ngAfterViewChecked(): void {
    this.#projected.set(SLOTS.filter((slot) => this.host.querySelector(`[slot=${slot}]`)).join())
  }

  protected has(slot: (typeof SLOTS)[number]): boolean {
    return !!this[slot]() || this.#projected().includes(slot)
  }

  protected element(): HTMLInputElement {
    return this.input().nativeElement
  }
}
