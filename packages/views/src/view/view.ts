import { batch, computed, signal, untracked, type ReadonlySignal, type Signal } from '@preact/signals-core'
import type { TextError } from '../text/errors.js'
import { format, type FormatOptions } from '../text/format.js'
import { DEFAULT_LOCALE, localeFor } from '../text/locale.js'
import { parse, type ParseOptions } from '../text/parse.js'
import { checkPrecision, type Precision } from '../text/precision.js'
import { mergeByUnit, purposeOf } from '../text/purpose.js'
import { checkDisplayUnit } from '../units/choices.js'
import { amountIn } from '../units/convert.js'
import { INTERNALS, tableOf } from '../units/kind.js'
import { checkOption, throwExpected } from '../units/throw-expected.js'
import { sameData } from '../units/same-data.js'
import { checkQuantity, sameQuantity, smallest, type UnitTable, type Unit } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { readArguments, type Arguments, type Getter, type Options } from './arguments.js'
import {
  checkPreferences,
  chooseDisplayUnit,
  createPick,
  resolveUnit,
  type UnitPick,
} from './display-unit.js'
import type { QuantityView, ViewOptions } from './types.js'
import { warnAboutViewOptions } from './warnings.js'

/** The constructor's options, plus the precision, locale and unit that were assigned since. */
export type Style = ViewOptions & { readonly pick?: UnitPick }

export function updateViewOptions(style: Signal<Style>, change: Style): void {
  style.value = { ...style.peek(), ...change }
}

export interface ViewInternals {
  readonly table: UnitTable
  readonly style: Signal<Style>
  readonly entered: string | undefined
  readonly writable: boolean
}

/** Bundlers replace `process.env.NODE_ENV`, and so leave the warnings out of a production build. */
declare const process: { readonly env: { readonly NODE_ENV?: string } }

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

const NO_OPTIONS: Options = {}

export const internalsOf = (view: object): ViewInternals =>
  (typeof view === 'function'
    ? throwExpected('a `view`, such as new Length()', view, '. A kind goes in the `kind` prop')
    : (view as { [INTERNALS]?: ViewInternals })[INTERNALS]) ??
  throwExpected('a `view`, such as new Length()', view)

function checkViewOptions(table: UnitTable, options: Options): void {
  if (options.unit) checkOption('unit', () => checkDisplayUnit(table, options.unit!))
  checkPrecision(options.precision)
  checkPreferences(options.preferences)
  try {
    if (process.env.NODE_ENV !== 'production') warnAboutViewOptions(table, options)
  } catch {
    // Without a bundler there is no `process`, and no warnings.
  }
}

const derived = (table: UnitTable, get: Getter): ReadonlySignal<Quantity | null> => {
  let last: Quantity | null = null
  return computed(() => {
    const next = checkQuantity(table, get())
    if (!sameQuantity(next, last)) last = next
    return last
  })
}

/** Wraps `read` in a `computed`, so that the calling effect reruns only when the result changes. */
const readComputed = <Result>(read: () => Result): Result => computed(read).value

export class BaseView implements QuantityView {
  readonly #table: UnitTable
  readonly #options: Options
  readonly #quantity: ReadonlySignal<Quantity | null>
  readonly #derived: boolean
  /** The first unit entered. Later writes do not move the display unit. */
  #home: string | undefined
  // Made on first use, to keep an idle view small.
  /** All settings share one signal, because each extra signal that `text` reads slows a change of system. */
  #style?: Signal<Style>
  #error?: Signal<TextError | null>

  constructor(...given: Arguments) {
    const table = tableOf(new.target)
    const { amount, unit, options = NO_OPTIONS } = readArguments(given)
    this.#table = table
    this.#options = options
    if (unit !== undefined) this.#home = table.unit(unit).id
    if (options !== NO_OPTIONS) checkViewOptions(table, options)

    this.#derived = typeof amount === 'function'
    this.#quantity = typeof amount === 'function' ? derived(table, amount) : signal(null)
    if (typeof amount === 'string') this.text = amount
    else if (amount && typeof amount === 'object') this.quantity = amount
  }

  /** Vue must not wrap a view: its proxies cannot reach private fields. */
  get __v_skip(): true {
    return true
  }

  get [INTERNALS](): ViewInternals {
    return {
      table: this.#table,
      style: this.#styled(),
      entered: this.#entered(),
      writable: !this.#derived || !!this.#options.set,
    }
  }

  #styled(): Signal<Style> {
    return (this.#style ??= signal(this.#options))
  }

  #entered(): string | undefined {
    // The unit of a computed result varies with its inputs. Keep the first one, so the display unit stays stable.
    if (this.#options.isComputed) this.#home ??= this.quantity?.unit
    return this.#home ?? this.quantity?.unit
  }

  get quantity(): Quantity | null {
    return this.#quantity.value
  }
  set quantity(quantity: Quantity | null) {
    const next = checkQuantity(this.#table, quantity)
    const { set } = this.#options
    if (this.#derived && !set) throwExpected('a derived view with a `set`', quantity)
    batch(() => {
      if (this.#error) this.#error.value = null
      if (sameQuantity(next, this.#quantity.peek())) return
      if (this.#derived) return untracked(() => set!(next))
      this.#home ??= next?.unit
      const own = this.#quantity as Signal<Quantity | null>
      own.value = next
    })
  }

  set(amount: Quantity | number | null, unit?: string): void {
    if (unit === undefined) this.quantity = amount as Quantity | null
    else writeAmount(this, this.#table.unit(unit), amount as number | null)
  }

  #unit(): string {
    const table = this.#table
    const style = this.#styled().value
    const { quantity } = this
    const entered = this.#entered()
    const choice = chooseDisplayUnit(table, style, quantity, entered, style.pick)
    return resolveUnit(table, choice, style, quantity, entered)
  }

  get unit(): string {
    return readComputed(() => this.#unit())
  }
  set unit(unit: string) {
    const pick = createPick(this.#table, unit, this.#options.preferences)
    const style = this.#styled()
    if (untracked(() => style.value.pick?.() !== pick())) updateViewOptions(style, { pick })
  }

  get value(): number | null {
    return readAmount(this, this.#table, smallest(this.#table.parts(this.unit)))
  }
  set value(value: number | null) {
    writeAmount(this, smallest(this.#table.parts(untracked(() => this.unit))), value)
  }

  /**
   * The current parse and format options. They are listed one by one, because an object spread took most of the time of
   * a change of system.
   */
  #textOptions(isToEdit?: boolean): ParseOptions & FormatOptions {
    const style = this.#styled().value
    const { units, precision, clock, isComputed, messages, locale, languages, preferences, usage } = style
    const purpose = purposeOf(this.#table)
    const spoken = preferences?.spoken
    return {
      unit: this.#unit(),
      units,
      precision: precision ?? purpose?.precision ?? spoken?.precision,
      byUnit: mergeByUnit(purpose, style),
      usage,
      preferences,
      clock,
      isComputed,
      messages,
      locale: locale ?? spoken?.locale,
      languages: languages ?? spoken?.languages,
      // As in `editableText`.
      grouping: !isToEdit,
      unitDisplay: isToEdit ? 'none' : 'short',
    }
  }

  get text(): string {
    return format(this.#table, this.quantity, this.#textOptions(true))
  }
  set text(text: string) {
    const result = untracked(() => parse(this.#table, `${text ?? ''}`, this.#textOptions()))
    if (result.ok) this.quantity = result.quantity
    else (this.#error ??= signal(null)).value = result.error
  }

  get precision(): Precision | undefined {
    return readComputed(() => this.#styled().value.precision)
  }
  set precision(precision: Precision | undefined) {
    this.#restyle('precision', checkPrecision(precision))
  }

  get locale(): string {
    return (
      readComputed(() => this.#styled().value.locale) ?? this.#options.preferences?.locale ?? DEFAULT_LOCALE
    )
  }
  set locale(locale: string | undefined) {
    localeFor(locale)
    this.#restyle('locale', locale)
  }

  #restyle(name: 'precision' | 'locale', value: unknown): void {
    const style = this.#styled()
    if (!sameData(value, style.peek()[name])) updateViewOptions(style, { [name]: value })
  }

  get error(): TextError | null {
    return (this.#error ??= signal(null)).value
  }

  toString(): string {
    return format(this.#table, this.quantity, this.#textOptions())
  }

  /** What `console.log` prints in Node. Example: `Length { 180 cm }` */
  [INSPECT](): string {
    return `${this.constructor.name} { ${this.quantity ? this.toString() : 'empty'} }`
  }

  toJSON(): Quantity | null {
    return this.quantity
  }
}

export const readAmount = ({ quantity }: QuantityView, table: UnitTable, unit: Unit): number | null =>
  quantity && amountIn(table, quantity, unit)

/** An emptied `<input type="number">` gives `''`. */
export const writeAmount = (view: QuantityView, unit: Unit, value: number | null | ''): void => {
  view.quantity = value === null || value === '' ? null : { value, unit: unit.id }
}
