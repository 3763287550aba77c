import { inject, LOCALE_ID, Pipe, type OnDestroy, type PipeTransform } from '@angular/core'
import type { Kind, QuantityView } from '@unitfield/views'
import { quantityText, withPreferences, type QuantityTextProps, type Store } from '@unitfield/views/internal'
import { injectProvided } from './preferences.js'
import { createMirror } from './stores.js'

type Options<U extends string = string> = Omit<QuantityTextProps<U>, 'kind' | 'view' | 'value'>

/**
 * Formats a view, or a quantity of a kind, and follows the preferences.
 * @example
 * {{ height() | quantity: Length : { unit: 'foot+inch' } }} and {{ width | quantity }}
 */
// Impure, because a view and the preferences can change while the arguments stay the same.
@Pipe({ name: 'quantity', pure: false })
export class QuantityPipe implements PipeTransform, OnDestroy {
  readonly #preferences = injectProvided()
  readonly #defaultLocale = inject(LOCALE_ID)
  readonly #mirror = createMirror()
  #last?: { readonly given: readonly unknown[]; readonly store: Store<string>; readonly stop: () => void }

  transform<U extends string>(view: QuantityView<U>, options?: Options<U>): string
  transform<U extends string, Given extends string = U>(
    value: QuantityTextProps<U, Given>['value'],
    kind: Kind<U>,
    options?: Options<U>,
  ): string
  transform(source: unknown, second?: Kind | Options, options?: Options): string {
    const given = [source, second, options]
    if (!this.#last?.given.every((argument, index) => argument === given[index])) {
      const props =
        typeof second === 'function'
          ? { ...options, kind: second, value: source }
          : { ...second, view: source }
      const settings = { ...props, defaultLocale: this.#defaultLocale }
      const store = quantityText(withPreferences(settings as QuantityTextProps, this.#preferences))
      this.#last?.stop()
      this.#last = { given, store, stop: this.#mirror.watch(store) }
    }
    this.#mirror.read()
    return this.#last!.store.get()
  }

  ngOnDestroy(): void {
    this.#last?.stop()
  }
}
