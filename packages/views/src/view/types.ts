import type { Messages, ParseResult, TextError } from '../text/errors.js'
import type { FormatOptions } from '../text/format.js'
import type { ParseOptions } from '../text/parse.js'
import type { Precision } from '../text/precision.js'
import type {
  Checked,
  Dimension,
  DisplayUnit,
  KindDefinition,
  Quantity,
  UnitDefinition,
  UnitName,
} from '../units/types.js'
import type { BestOptions } from './best.js'
import type { DisplayOptions } from './display-unit.js'

/**
 * The last argument of a view's constructor.
 * @example
 * new Mass('1,5 kg', { locale: 'de-DE' })
 */
export interface ViewOptions<U extends string = string> extends DisplayOptions<U> {
  readonly messages?: Messages
  /** @internal The view's amounts are computed, so there are no typed digits to preserve. */
  readonly isComputed?: boolean
  /**
   * @internal Returns an error if the view cannot accept a quantity. A field treats that like a value outside its
   * limits.
   */
  readonly refusalOf?: (quantity: Quantity) => TextError | null
}

/**
 * The members that every view has, whatever its kind. Every read is tracked by `@preact/signals-core`.
 * @example
 * const clear = (view: QuantityView) => (view.quantity = null)
 */
export interface QuantityView<U extends string = string> {
  /** The amount as it was entered. */
  get quantity(): Quantity<U> | null
  set quantity(quantity: Quantity<UnitName<U>> | null)
  /** The display unit. After assigning `'best'` it follows the value. */
  get unit(): DisplayUnit<U>
  set unit(unit: DisplayUnit<U> | 'best')
  /** The amount in the display unit, or in its smallest part. */
  value: number | null
  /** The text for an input. Assigning parses it. Invalid text leaves the value unchanged and sets `error`. */
  text: string
  precision: Precision | undefined
  get locale(): string
  set locale(locale: string | undefined)
  readonly error: TextError | null
  /** The amount with its unit. */
  toString(): string
  toJSON(): Quantity<U> | null
}

/**
 * A view with a property for each unit.
 * @example
 * const width: View<UnitOf<typeof Length>> = new Length(1, 'metre')
 */
export type View<U extends string = string> = QuantityView<U> &
  (string extends U
    ? Setter<U>
    : { [Unit in UnitName<U>]: number | null } & ('set' extends U ? unknown : Setter<U>))

interface Setter<U extends string> {
  /** The same as assigning to a unit's property, for code that may not assign, as under React Compiler. */
  set(value: number | null, unit: UnitName<U>): void
  /** The same as assigning to `quantity`. */
  set<Given extends string = U>(quantity: Quantity<Checked<Given, U>> | null): void
}

/**
 * Just `ViewOptions<U>`, except when TypeScript compares overloads and erases `Given`.
 * That is what lets `Length` be assigned to a plain `Kind`.
 */
type OptionsOf<U extends string, Given> = 0 extends 1 & NoInfer<Given> ? ViewOptions : ViewOptions<U>

/**
 * A kind of quantity. Its instances are views, and its static side works on plain data.
 * @example
 * const kinds: Kind[] = [Length, Mass]
 */
export interface Kind<U extends string = string, D extends Dimension | undefined = Dimension | undefined> {
  new <Given extends string = U>(
    value: number | null,
    unit: Checked<Given, U>,
    options: OptionsOf<U, Given> | undefined,
  ): View<U>
  new <Given extends string = U>(options?: OptionsOf<U, Given>): View<U>
  new <Given extends string = U>(amount: Quantity<Checked<Given, U>> | string | null | undefined): View<U>
  // Both forms with two arguments share one overload. With two, a wrong unit would print an error for each.
  new <Given extends string = U, Value = never>(
    amount: (Value & number) | Quantity<Checked<Given, U>> | string | null | undefined,
    unitOrOptions: [0 extends 1 & Value ? never : Extract<Value, number>] extends [never]
      ? Checked<Given, U> | OptionsOf<U, Given> | undefined
      : Checked<Given, U>,
  ): View<U>

  readonly definition: KindDefinition<U, D>
  /** Every unit id. */
  readonly units: readonly U[]
  /** The short list for dropdowns and the best unit. */
  readonly everydayUnits: readonly U[]

  /** The double nearest the exact answer. */
  convert(value: number, from: UnitName<U>, to: UnitName<U>): number
  /** The same conversion as a function, for columns of data. */
  converter(from: UnitName<U>, to: UnitName<U>): (value: number) => number
  /** Reads what a person typed. It never throws on text. */
  parse(text: string, options?: ParseOptions<U>): ParseResult<U>
  /** Text that parses back, in the same locale, to the amount shown. */
  format<Given extends string = U>(
    quantity: Quantity<Checked<Given, U>> | null,
    options?: FormatOptions<U>,
  ): string
  /** The largest unit in which the amount is at least 1, else the smallest. */
  best<Given extends string = U, const Allowed extends DisplayUnit<U> = U>(
    quantity: Quantity<Checked<Given, U>>,
    options?: BestOptions<U> & { readonly units?: readonly Allowed[] },
  ): U | NoInfer<Allowed>
  /** Creates a view computed from other signals. Pass `set`, the inverse of `get`, to make the view writable. */
  derive<Given extends string = U>(
    get: () => Quantity<Checked<Given, U>> | null,
    options?: ViewOptions<U> & { set?(quantity: Quantity<U> | null): void },
  ): View<U>
  /** Returns a new kind with more units. The original kind is not changed. */
  extend<More extends string>(units: { readonly [Id in More]: UnitDefinition }): Kind<U | More, D>
}

/**
 * The unit ids of a kind.
 * @example
 * let depth: Quantity<UnitOf<typeof Length>> | null = null
 */
export type UnitOf<K extends { readonly units: readonly string[] }> = K['units'][number]
