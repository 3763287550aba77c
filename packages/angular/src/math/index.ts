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
  readonly expression = input<string>()
  readonly scope = input<EquationProps['scope']>()
  readonly line = input<EquationProps['line']>()
  readonly substitute = input(false, { transform: booleanAttribute })
  readonly result = input(false, {
    transform: (result: EquationProps['result'] | '') => result === '' || (result ?? false),
  })
  readonly precision = input<EquationProps['precision']>()
  readonly locale = input<string>()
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
