import { Directive, forwardRef, type OnChanges, type SimpleChanges } from '@angular/core'
import { NG_VALIDATORS } from '@angular/forms'
import type { FieldState } from '@unitfield/views'
import {
  createOwnField,
  type AnyFieldProps,
  type Host,
  type UnitName,
  type VariantField,
} from '@unitfield/views/adapter'
import { provideFormLink } from './form-link.js'
import { TextFieldBase } from './text-field-base.js'

/**
 * All of a field's behaviour on your own `<input>`, or on an element around one.
 * @example
 * <input ufQuantityInput #field="ufQuantityInput" [formControl]="height" [kind]="Length" />
 */
@Directive({
  selector: '[ufQuantityInput]',
  exportAs: 'ufQuantityInput',
  host: {
    '[attr.value]': 'isInput ? state().text : null',
    '(focusout)': 'link.touched()',
    '(input)': 'noteCaret()',
  },
  providers: [
    provideFormLink(() => QuantityInputDirective),
    { provide: NG_VALIDATORS, multi: true, useExisting: forwardRef(() => QuantityInputDirective) },
  ],
})
export class QuantityInputDirective<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean | '' = false,
>
  extends TextFieldBase<U, ModelUnit, Given, Keep>
  implements OnChanges
{
  readonly #input = this.host as HTMLInputElement
  protected readonly isInput = this.host.localName === 'input'
  /** What a person typed before hydration, if they did. */
  readonly #earlyText = this.#input.value === this.#input.defaultValue ? undefined : this.#input.value
  #caret: number | null = null

  /** Another directive on the input, such as `matInput`, may also take `value` and write it as the text. */
  ngOnChanges({ value }: SimpleChanges): void {
    this.update()
    if (!value || !this.isInput || this.#input.value !== `${value.currentValue ?? ''}`) return
    const text = (value.firstChange ? this.#earlyText : undefined) ?? this.field().state.text
    if (this.#input.value === text) return
    this.#input.value = text
    if (this.#caret !== null) this.#input.setSelectionRange(this.#caret, this.#caret)
  }

  protected noteCaret(): void {
    this.#caret = this.#input.selectionStart
  }

  protected create(props: AnyFieldProps, host: Host): VariantField<FieldState> {
    return createOwnField(props, host)
  }

  protected element(): HTMLInputElement {
    return this.#input
  }
}
