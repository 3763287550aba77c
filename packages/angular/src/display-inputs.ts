import { booleanAttribute, Directive, inject, input, LOCALE_ID } from '@angular/core'
import type { DisplayOptions, Kind, QuantityView } from '@unitfield/views'
import { injectProvided } from './preferences.js'
import { inputValues } from './stores.js'

type Option<U extends string, Name extends keyof DisplayOptions> = NoInfer<DisplayOptions<U>[Name]>

/** For a flag whose default is not `false`. */
export const optionalFlag = (value: unknown): boolean | undefined =>
  value === undefined ? value : booleanAttribute(value)

/** The inputs of every widget that shows one kind. */
@Directive()
export abstract class DisplayInputs<U extends string> {
  /** Not needed with `view`. */
  readonly kind = input<Kind<U>>()
  readonly view = input<QuantityView<U>>()
  /** The units on offer. */
  readonly units = input<Option<U, 'units'>>()
  readonly precision = input<Option<U, 'precision'>>()
  readonly byUnit = input<Option<U, 'byUnit'>>()
  readonly languages = input<Option<U, 'languages'>>()
  readonly locale = input<string>()
  readonly preferences = input(injectProvided())
  readonly systemUnits = input<Option<U, 'systemUnits'>>()
  readonly usage = input<string>()

  readonly #defaultLocale = inject(LOCALE_ID)

  /** The current values of some inputs. */
  protected props<Props>(names: readonly string[]): Props {
    return { ...inputValues<Props>(this as never, names), defaultLocale: this.#defaultLocale }
  }
}
