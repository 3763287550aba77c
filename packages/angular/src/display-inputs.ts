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
  /** A view that gives the kind, the amount and the display unit. */
  readonly view = input<QuantityView<U>>()
  /** The units on offer. */
  readonly units = input<Option<U, 'units'>>()
  /**
   * How the amount is rounded for display, such as `{ decimals: 1 }`. The value keeps every digit.
   * @default as entered, or up to 6 digits
   */
  readonly precision = input<Option<U, 'precision'>>()
  /** A `precision`, and in a field a `step`, for each display unit. They outrank the general ones. */
  readonly byUnit = input<Option<U, 'byUnit'>>()
  /** Packs from `@unitfield/views/languages/*`. The locale picks among them. */
  readonly languages = input<Option<U, 'languages'>>()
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
  /** The unit to show under each system, such as `{ metric: 'centimetre', us: 'foot+inch' }`. */
  readonly systemUnits = input<Option<U, 'systemUnits'>>()
  /** A CLDR usage such as `person-height`. The preferences need `usages: preferredUnit` for it. */
  readonly usage = input<string>()

  readonly #defaultLocale = inject(LOCALE_ID)

  /** The current values of some inputs. */
  protected props<Props>(names: readonly string[]): Props {
    return { ...inputValues<Props>(this as never, names), defaultLocale: this.#defaultLocale }
  }
}
