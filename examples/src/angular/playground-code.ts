import {
  Component,
  computed,
  CUSTOM_ELEMENTS_SCHEMA,
  inject,
  Injector,
  input,
  runInInjectionContext,
  type OnInit,
} from '@angular/core'
import { injectQuantity, injectUnitPreferences } from '@unitfield/angular'
import { codeFor } from '../shared/playground/code'
import type { Setup } from '../shared/playground/setup'

@Component({
  selector: 'demo-playground-code',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: '<demo-code name="amount.ts" [attr.code]="code()" />',
})
export class PlaygroundCode implements OnInit {
  readonly setup = input.required<Setup>()
  readonly #injector = inject(Injector)
  #tracked?: Pick<Setup, 'view' | 'preferences'>
  protected readonly code = computed(() => codeFor('angular', { ...this.setup(), ...this.#tracked }))

  /** `injectQuantity` follows one view, so the page makes this component anew for each kind. */
  ngOnInit(): void {
    this.#tracked = runInInjectionContext(this.#injector, () => ({
      view: injectQuantity(this.setup().view),
      preferences: injectUnitPreferences(this.setup().preferences),
    }))
  }
}
