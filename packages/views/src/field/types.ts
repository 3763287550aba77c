import type { Messages, ParseResult, TextError } from '../text/errors.js'
import type { ParseOptions } from '../text/parse.js'
import type { Checked, DisplayUnit, Quantity, UnitName } from '../units/types.js'
import type { DisplayOptions } from '../view/display-unit.js'
import type { Kind, QuantityView } from '../view/types.js'

/**
 * Reads text that the field's own parser has refused, as `expressionReader` does.
 * It returns `undefined` to let that refusal stand.
 * @example
 * const none: Reader = (text) => (text === 'none' ? { ok: true, quantity: null } : undefined)
 */
export type Reader = ((
  text: string,
  kind: Kind,
  options: ParseOptions,
) => ParseResult<string, string> | undefined) & {
  /** @internal Returns a reader that uses the current values of its scope, and does not follow later changes. */
  readonly snapshot?: () => Reader
}

/**
 * What a field's model holds: a quantity, or with a `modelUnit` a number in that unit.
 * @example
 * const depth: FieldValue<'metre', 'metre'> = 1.5
 */
export type FieldValue<U extends string = string, ModelUnit = undefined> =
  (ModelUnit extends string ? number : Quantity<U>) | null

/**
 * What a model accepts. A string is read as text, and `NaN` is empty. A quantity whose unit is typed as a plain
 * `string` is checked at run time.
 */
export type GivenValue<U extends string, ModelUnit, Given extends string> = ModelUnit extends string
  ? number | string | null
  : QuantityUnlessYouSetModelUnit<Checked<Given, NoInfer<U>>>

/** The compiler prints this name when it is given a number. */
type QuantityUnlessYouSetModelUnit<U extends string> = Quantity<U> | string | null

/** The text that a model may be handed under `keepRefused`. Angular makes `Keep` `any` where it is not bound. */
export type RefusedText<Keep> = 0 extends 1 & Keep ? never : Keep extends false | undefined ? never : string

/** An amount. If its unit is typed as a plain `string`, the unit is checked at run time. */
type Amount<U extends string, Given extends string> =
  Quantity<NoInfer<UnitName<U>>> | Quantity<Checked<Given, NoInfer<U>>>

/** Text is read as `en-US`: `'2.5 m'`. A number is in `modelUnit`. Zero needs none. */
export type Limit<U extends string, ModelUnit, Given extends string> =
  Amount<U, Given> | (NoInfer<ModelUnit> extends undefined ? 0 : number) | string | null

/**
 * What every framework's field takes, apart from its model.
 * @example
 * const options: FieldOptions = { kind: Length, units: ['centimetre', 'foot+inch'], required: true }
 */
export interface FieldOptions<
  U extends string = string,
  ModelUnit = string | undefined,
  Given extends string = U,
> extends DisplayOptions<NoInfer<U>> {
  /** What is measured, such as `Length`. The types of the other props follow it. Not needed with `view`. */
  readonly kind?: Kind<U>
  /** A view to use as the model, in place of `kind` and a value. */
  readonly view?: QuantityView<U>
  /** Makes the model a bare number in this unit. */
  readonly modelUnit?: ModelUnit
  /** The smallest amount allowed: text such as `'2.5 m'`, a quantity, or a number in `modelUnit`. */
  readonly min?: Limit<U, ModelUnit, Given>
  /** The largest amount allowed, written like `min`. */
  readonly max?: Limit<U, ModelUnit, Given>
  /**
   * How far an arrow key moves the amount. A number is in `modelUnit`, or without one in the display unit.
   * @default one display unit
   */
  readonly step?: Amount<U, Given> | number | string | null
  /** The name under which a form submits the value. */
  readonly name?: string
  /**
   * Makes an empty field invalid.
   * @default false
   */
  readonly required?: boolean
  /**
   * Disables the control. A form does not submit it.
   * @default false
   */
  readonly disabled?: boolean
  /**
   * Stops a person from changing the amount.
   * @default false
   */
  readonly readonly?: boolean
  /**
   * With `'keep-number'`, picking a unit in the dropdown keeps the digits, and so changes the amount.
   * @default 'convert'
   */
  readonly unitChange?: 'convert' | 'keep-number'
  /**
   * With `'commit'`, the model changes at blur, Enter or a step, and not at each key.
   * @default 'input'
   */
  readonly updateOn?: 'input' | 'commit'
  /**
   * Shows how the text is read, unless it is a plain number in the display unit.
   * @default false
   */
  readonly preview?: boolean
  /**
   * Lets the mouse wheel step the field while it has focus.
   * @default false
   */
  readonly wheel?: boolean
  /**
   * The milliseconds that your store has to accept an edit. After that, the field shows your value again.
   * @default 1000
   */
  readonly echoWait?: number
  /**
   * Holds back a new value from your code while a person types. Their commit replaces it, and Escape shows it.
   * @default false
   */
  readonly holdWhileEditing?: boolean
  /**
   * Whether a field that is removed during an edit commits it. Turn it off in rows whose handlers go by index.
   * @default true
   */
  readonly commitOnRemove?: boolean
  /**
   * Any value that identifies the record being edited. When it changes, the field drops unfinished text and writes
   * nothing.
   */
  readonly recordKey?: unknown
  /** Your own error messages, by error code. */
  readonly messages?: Messages
  /** Reads text that the field's parser refuses, such as arithmetic. */
  readonly reader?: Reader
}

/**
 * A field's options, model and callbacks.
 * @example
 * const props: FieldProps = { kind: Mass, value: null, onChange: console.log }
 */
export interface FieldProps<
  U extends string = string,
  ModelUnit = undefined,
  Given extends string = U,
  Keep = false,
> extends FieldOptions<U, ModelUnit, Given> {
  /** The amount: a quantity, or a number in `modelUnit`. Empty is `null`. Without it, the field keeps its own value. */
  readonly value?: GivenValue<U, ModelUnit, Given>
  /**
   * The value that a field with no model starts from, and that a form's reset restores.
   * @default the first value
   */
  readonly defaultValue?: GivenValue<U, ModelUnit, Given>
  /**
   * Writes refused text to the model at commit, so that a form library's schema fails it. Not for a `view`.
   * @default false
   */
  readonly keepRefused?: Keep
  /** Fires for each change of the model. */
  readonly onChange?: (value: NoInfer<FieldValue<U, ModelUnit> | RefusedText<Keep>>) => void
  /** Fires once for each change that is committed by blur, Enter or a step. It does not fire for refused text. */
  readonly onCommit?: (value: NoInfer<FieldValue<U, ModelUnit>>) => void
  /** Fires when the display unit changes, whether a person or the preferences changed it. */
  readonly onUnitChange?: (unit: NoInfer<DisplayUnit<U>>) => void
  /** Fires only when a person picks a unit, or types one of `units`. Use it to save their choice. */
  readonly onUnitPick?: (unit: NoInfer<DisplayUnit<U>>) => void
  /** Fires when the error that is shown appears, changes or goes. */
  readonly onErrorChange?: (error: TextError | null) => void
}

/** The props as the field's own code sees them. */
export interface AnyFieldProps extends FieldProps<string, string | undefined, string, boolean> {
  readonly stepper?: boolean
  readonly scale?: 'linear' | 'log'
  readonly minGap?: FieldOptions['step']
  readonly openEnds?: boolean
  readonly labels?: readonly string[]
  readonly marks?: readonly FieldOptions['min'][]
}

/**
 * Everything needed to render a field.
 * @example
 * field.subscribe((state: FieldState) => (message.textContent = state.error?.message ?? ''))
 */
export interface FieldState<U extends string = string> {
  readonly text: string
  /**
   * The amount that the text means, in the unit that it was entered in. It is `null` while the text is blank or
   * cannot be parsed.
   */
  readonly amount: Quantity<U> | null
  /** Whether a person has typed or dragged, and not yet committed. */
  readonly editing: boolean
  /** The locale that the text is read and written in. */
  readonly locale: string
  /** The display unit. */
  readonly unit: DisplayUnit<U>
  readonly unitLabel: string
  /** The display unit in words, for a screen reader: `stones, pounds`. */
  readonly unitInWords: string
  /** The word "Unit", which names the dropdown. */
  readonly unitName: string
  /** @internal With `stepper`. */
  readonly buttons?: Readonly<
    Record<'decrease' | 'increase', { readonly name: string; readonly isAtLimit: boolean }>
  >
  /** @internal Changes when the field leaves a record that was edited. */
  readonly record: number
  /** The options of a dropdown, each with a symbol as its `label` and an accessible `name` in words. Empty unless there are several. */
  readonly units: readonly { readonly unit: string; readonly label: string; readonly name: string }[]
  /** With `preview`, the amount that the text is parsed as. It is `''` for a plain number in the display unit. */
  readonly preview: string
  /** The error to show. */
  readonly error: TextError | null
  /** The message of `error` with its unit in words, for a screen reader. It is `''` if there is no error. */
  readonly errorInWords: string
  /** @internal Whether the error is left out of the input's description. See `Editor.isDescriptionFrozen`. */
  readonly isErrorUndescribed: boolean
  /** Why a form could not be submitted now. Unlike `error`, it is set while the user is still typing. */
  readonly validity: TextError | null
  /** What a form submits: the `modelUnit` number, or `71|inch`. */
  readonly formValue: string
  readonly inputMode: 'decimal' | 'text'
  readonly required: boolean
  readonly disabled: boolean
  /** Also true for a derived view that has no inverse. */
  readonly readonly: boolean
}

/**
 * All of a quantity field's behaviour, for any `<input>`.
 * @example
 * const field: Field = createField({ kind: Length })
 */
export interface Field<Props = FieldProps, U extends string = string> {
  /** The same object until something in it changes. Tracked by `@preact/signals-core`. */
  readonly state: FieldState<U>
  /** Calls the listener now and after each change. Returns a function that unsubscribes it. */
  readonly subscribe: (listener: (state: FieldState<U>) => void) => () => void
  /** Replaces all props. */
  update(props: Props): void
  /**
   * Binds the field to an input, or to the one inside a wrapper or a handle. Passing `null`, or calling the returned
   * function, detaches it. Valid text that is still being typed is then committed.
   */
  readonly attach: (target: object | null | undefined) => () => void
  /** Sets the text as if it had been typed. `null` clears it. */
  readonly setText: (text: string | number | null | undefined) => void
  /** Sets the amount as if it had been typed and committed. An amount out of range is refused, with its message. */
  readonly setAmount: (quantity: Quantity | null) => void
  /** Commits the text, as Enter does. */
  readonly commit: () => void
  /** Steps `count` times, as the arrow keys do. A negative count steps down. */
  readonly step: (count?: number) => void
  /** Selects a unit, as the field's own dropdown does. */
  readonly selectUnit: <Given extends string>(unit: Checked<Given, DisplayUnit<U>>) => void
  /** Drops uncommitted text and its error, and shows the `value` prop again. Call it when a form library resets. */
  readonly revert: () => void
}

/** The methods that every handle and binding passes on from its field. */
export const FIELD_METHODS = ['setText', 'setAmount', 'commit', 'step', 'selectUnit', 'revert'] as const

export type FieldMethod = (typeof FIELD_METHODS)[number]

/**
 * What a script can do with a component's field.
 * @example
 * const clear = (field: FieldHandle) => field.setAmount(null)
 */
export interface FieldHandle extends Pick<Field, FieldMethod> {
  readonly focus: (options?: FocusOptions) => void
  /** Selects all the text. */
  readonly select: () => void
  /** Why a form could not be submitted now, or `null`. */
  readonly validity: TextError | null
}
