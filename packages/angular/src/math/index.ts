import { booleanAttribute, Component, computed, inject, input, LOCALE_ID } from '@angular/core'
import { DomSanitizer } from '@angular/platform-browser'
import { equation, EQUATION_PROPS, sheetChanges } from '@unitfield/views/internal/math'
import type { EquationProps, Sheet } from '@unitfield/views/math'
import { injectProvided } from '../preferences.js'
import { injectTracked, inputValues, storeValue } from '../stores.js'

/**
 * An expression drawn as MathML, with its values and result if asked.
 * @example
 * <uf-equation expression="A = pi r^2" [scope]="{ r }" substitute result />
 */
@Component({
  selector: 'uf-equation',
  host: { 'data-unitfield': 'equation', '[attr.data-invalid]': 'state().error ? "" : null' },
  template: `
    <span data-part="math" [innerHTML]="markup()"></span>
    @if (state().error) {
      <span data-part="error">{{ state().error }}</span>
    }
  `,
})
export class Equation {
  /** An expression, `a = …` or `f(x) = …`. */
  readonly expression = input<string>()
  /** The variables that the expression may use, by name. */
  readonly scope = input<EquationProps['scope']>()
  /** A line of a sheet, in place of `expression` and `scope`. */
  readonly line = input<EquationProps['line']>()
  /**
   * Shows the expression a second time, with each variable replaced by its value.
   * @default false
   */
  readonly substitute = input(false, { transform: booleanAttribute })
  /**
   * Appends the result. Pass a view, such as a formula, to show the result in that view's unit and format.
   * @default false
   */
  readonly result = input(false, {
    transform: (result: EquationProps['result'] | '') => result === '' || (result ?? false),
  })
  /**
   * How the amount is rounded for display, such as `{ decimals: 1 }`. The value keeps every digit.
   * @default as entered, or up to 6 digits
   */
  readonly precision = input<EquationProps['precision']>()
  /**
   * The locale in which text is read and written, such as `'de-DE'`.
   * @default that of any preferences, or `LOCALE_ID`
   */
  readonly locale = input<string>()
  /**
   * The person's unit preferences.
   * @default the provider's
   */
  readonly preferences = input(injectProvided())

  readonly #sanitizer = inject(DomSanitizer)
  readonly #defaultLocale = inject(LOCALE_ID)
  protected readonly state = storeValue(
    computed(() => {
      const locale = this.locale() ?? (this.preferences() ? undefined : this.#defaultLocale)
      return equation({ ...inputValues<EquationProps>(this as never, EQUATION_PROPS), locale })
    }),
  )
  // Angular's sanitiser drops MathML. All text in this markup is escaped.
  protected readonly markup = computed(() => this.#sanitizer.bypassSecurityTrustHtml(this.state().mathml))
}

/**
 * A sheet that Angular tracks.
 * @example
 * readonly sheet = injectSheet(new Sheet('a = 5 kN')) // <textarea [(ngModel)]="sheet.text"></textarea>
 */
export const injectSheet = (sheet: Sheet): Sheet => injectTracked(sheet, sheetChanges(sheet))
