import {
  booleanAttribute,
  Component,
  computed,
  inject,
  input,
  LOCALE_ID,
  output,
  type OnInit,
} from '@angular/core'
import {
  ingredientReading,
  typedIngredient,
  type IngredientInputProps,
} from '@unitfield/views/internal/recipe'
import type { Ingredient } from '@unitfield/views/recipe'
import { SpreadAttributes } from '../attributes.js'
import { LinkedModel, provideFormLink } from '../form-link.js'
import { injectForwardedAttributes, injectId } from '../host.js'

/**
 * One ingredient line, with what was read from it. Bind a form control or `[(value)]`.
 * @example
 * <uf-ingredient-input [(value)]="ingredient" label="Ingredient" />
 */
@Component({
  selector: 'uf-ingredient-input',
  imports: [SpreadAttributes],
  providers: [provideFormLink(() => IngredientInput)],
  template: `
    <div data-unitfield="ingredient-input">
      @if (label()) {
        <label data-part="label" [attr.for]="attributes().id">{{ label() }}</label>
      }
      <div data-part="control">
        <input
          #line
          data-part="input"
          [ufAttributes]="attributes()"
          [value]="link.value()?.text ?? ''"
          [disabled]="disabled() || link.disabled()"
          (input)="type(line.value)"
          (blur)="link.touched()"
        />
      </div>
      <div data-part="reading" [id]="attributes().id + '-reading'">{{ reading() }}</div>
    </div>
  `,
})
export class IngredientInput implements OnInit {
  /** The line as it was read, or `null`. */
  readonly value = input<Ingredient | null>()
  /** Fires for each change of the model. */
  readonly valueChange = output<Ingredient | null>()
  /** The visible label. */
  readonly label = input<string>()
  /**
   * The locale in which text is read and written, such as `'de-DE'`.
   * @default `LOCALE_ID`
   */
  readonly locale = input<string | undefined>(inject(LOCALE_ID))
  /** Packs from `@unitfield/views/languages/*`. The locale picks among them. */
  readonly languages = input<IngredientInputProps['languages']>()
  /** Shown for a line in which no amount was found. */
  readonly noAmountLabel = input<string>()
  /**
   * Disables the control.
   * @default false
   */
  readonly disabled = input(false, { transform: booleanAttribute })

  readonly #ownId = injectId()
  readonly #forwarded = injectForwardedAttributes(IngredientInput)
  protected readonly link = new LinkedModel<Ingredient | null>(this.value, (ingredient) =>
    this.valueChange.emit(ingredient),
  )
  protected readonly reading = computed(() =>
    ingredientReading(this.link.value(), {
      locale: this.locale(),
      languages: this.languages(),
      noAmountLabel: this.noAmountLabel(),
    }),
  )
  protected readonly attributes = computed(() => {
    const { id = this.#ownId, ...given } = this.#forwarded.attributes()
    return { 'aria-describedby': `${id}-reading`, ...given, id }
  })

  ngOnInit(): void {
    this.#forwarded.take()
  }

  protected type(text: string): void {
    this.link.change(typedIngredient(text, { locale: this.locale(), languages: this.languages() }))
  }
}
