import { Directive, type OnChanges, type SimpleChanges } from '@angular/core'
import { HEADLESS_TEXT_INPUT, type UnitName } from '@unitfield/views/internal'
import { provideField } from './form-link.js'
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
  providers: [provideField(() => QuantityInputDirective)],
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
  protected readonly definition: typeof HEADLESS_TEXT_INPUT = HEADLESS_TEXT_INPUT
  readonly #input = this.host as HTMLInputElement
  protected readonly isInput = this.host.localName === 'input'
  /** What a person typed before hydration, if they did. */
  readonly #preHydrationText = this.#input.value === this.#input.defaultValue ? undefined : this.#input.value
  #caret: number | null = null

  /**
   * Restores the text if another directive, such as `matInput`, has also taken `value` and written it into the input.
   */
  ngOnChanges({ value }: SimpleChanges): void {
    this.update()
    if (!value || !this.isInput || this.#input.value !== `${value.currentValue ?? ''}`) return
    const text = (value.firstChange ? this.#preHydrationText : undefined) ?? this.field().state.text
    if (this.#input.value === text) return
    this.#input.value = text
    if (this.#caret !== null) this.#input.setSelectionRange(this.#caret, this.#caret)
  }

  protected noteCaret(): void {
    this.#caret = this.#input.selectionStart
  }

  protected element(): HTMLInputElement {
    return this.#input
  }
}
