import {
  afterNextRender,
  booleanAttribute,
  ChangeDetectorRef,
  computed,
  Directive,
  effect,
  inject,
  input,
  linkedSignal,
  NgZone,
  output,
  signal,
  untracked,
  type DoCheck,
  type InputSignal,
  type OnDestroy,
} from '@angular/core'
import type { ValidationErrors, Validator } from '@angular/forms'
import {
  type DisplayUnit,
  type FieldHandle,
  type FieldOptions,
  type FieldState,
  type FieldValue,
  type Quantity,
  type TextError,
} from '@unitfield/views'
import {
  createControl,
  FIELD_PROPS,
  fieldHandle,
  mayBeRemoval,
  revertUnlessEcho,
  type AnyFieldProps,
  type GivenValue,
  type FieldDefinition,
  type RefusedText,
  type FieldApi,
} from '@unitfield/views/internal'
import { DisplayInputs, optionalFlag } from './display-inputs.js'
import { FieldControl } from './field-control.js'
import { FormLink, withTagsOf } from './form-link.js'
import { injectHost } from './host.js'
import { followSignalForms } from './signal-forms.js'
import { storeValue } from './stores.js'

type Option<U extends string, Name extends keyof FieldOptions> = NoInfer<FieldOptions<U>[Name]>

/** Angular makes a type parameter `any` where its input is not bound. */
export type Emitted<U extends string, ModelUnit> = 0 extends 1 & ModelUnit
  ? Quantity<U> | null
  : FieldValue<U, ModelUnit>

/** The types of a control's model: what it accepts, what it emits, and what `setAmount` takes. */
export interface ModelTypes {
  readonly given: unknown
  readonly changed: unknown
  readonly committed: unknown
  readonly amount: unknown
  readonly handle: unknown
  /** Signal Forms compiles only if `min` and `max` could take the model's own type. */
  readonly limit: unknown
}

export interface OneAmount<U extends string, ModelUnit, Given extends string, Keep> extends ModelTypes {
  readonly given: GivenValue<U, ModelUnit, Given>
  readonly changed: Emitted<U, ModelUnit> | RefusedText<Keep>
  readonly committed: Emitted<U, ModelUnit>
  readonly amount: Quantity | null
  readonly handle: FieldHandle
  readonly limit: never
}

type Limits<U extends string, ModelUnit, Given extends string> = Pick<
  FieldOptions<U, NoInfer<ModelUnit>, Given>,
  'min' | 'max'
>

/**
 * The control's validation errors. Text that is still being typed has none, so a template does not flash an error at
 * each key.
 */
const errorsOf = ({ error, validity }: FieldState): ValidationErrors | null =>
  validity?.code === 'required' ? { required: true } : error && { quantity: error }

/** The base of every control. It connects the core's field to Angular's inputs, outputs and forms. */
@Directive()
export abstract class FieldBase<
  U extends string,
  ModelUnit,
  Given extends string,
  Keep,
  State extends FieldState = FieldState,
  Model extends ModelTypes = OneAmount<U, ModelUnit, Given, Keep>,
>
  extends DisplayInputs<U>
  implements DoCheck, OnDestroy, Validator
{
  /** The model. Bind it with `[(value)]`, or use a form control. */
  readonly value = input<Model['given']>()
  /** Fires for each change of the model. */
  readonly valueChange = output<Model['changed']>()
  /** Fires once for each change that is committed by blur, Enter or a step. */
  readonly commit = output<Model['committed']>()
  /**
   * The value that a field with no model starts from, and that a form's reset restores.
   * @default the first value
   */
  readonly defaultValue = input<Model['given']>()
  /** Makes the model a bare number in this unit. */
  readonly modelUnit = input<ModelUnit>()
  /** The display unit, or `'best'`. It outranks the preferences. */
  readonly unit = input<Option<U, 'unit'>>()
  /** Fires when the display unit changes, whether a person or the preferences changed it. */
  readonly unitChange = output<DisplayUnit<U>>()
  /** Fires only when the user selects a unit, or types one that is in `units`. */
  readonly unitPick = output<DisplayUnit<U>>()
  /** Fires when the error that is shown appears, changes or goes. */
  readonly errorChange = output<TextError | null>()
  /** The smallest amount allowed: text such as `'2.5 m'`, a quantity, or a number in `modelUnit`. */
  readonly min: InputSignal<Limits<NoInfer<U>, ModelUnit, Given>['min'] | Model['limit']> = input()
  /** The largest amount allowed, written like `min`. */
  readonly max: InputSignal<Limits<NoInfer<U>, ModelUnit, Given>['max'] | Model['limit']> = input()
  /** `min` and `max` together, for Signal Forms, which allows neither beside `[formField]`. */
  readonly limits = input<Limits<NoInfer<U>, ModelUnit, Given>>()
  /**
   * How far an arrow key moves the amount. A number is in `modelUnit`, or without one in the display unit.
   * @default one display unit
   */
  readonly step: InputSignal<Option<U, 'step'>> = input()
  /**
   * Shows a `Time` in a mixed unit as `1:05:30`, or a `Pace` as `5:30`.
   * @default on for a `Pace` only
   */
  readonly clock = input(undefined, { transform: optionalFlag })
  /** The name under which a form submits the value. */
  readonly name = input<string>()
  /**
   * Makes an empty field invalid.
   * @default false
   */
  readonly required = input(false, { transform: booleanAttribute })
  /**
   * Disables the control. A form does not submit it.
   * @default false
   */
  readonly disabled = input(false, { transform: booleanAttribute })
  /**
   * Stops a person from changing the amount.
   * @default false
   */
  readonly readonly = input(false, { transform: booleanAttribute })
  /**
   * With `'commit'`, the model changes at blur, Enter or a step, and not at each key.
   * @default 'input'
   */
  readonly updateOn = input<Option<U, 'updateOn'>>()
  /**
   * The milliseconds that your store has to accept an edit. After that, the field shows your value again.
   * @default 1000
   */
  readonly echoWait = input<number>()
  /**
   * Holds back a new value from your code while a person types. Their commit replaces it, and Escape shows it.
   * @default false
   */
  readonly holdWhileEditing = input(false, { transform: booleanAttribute })
  /**
   * Whether a field that is removed during an edit commits it. Turn it off in rows whose handlers go by index.
   * @default true
   */
  readonly commitOnRemove = input(true, { transform: (value: unknown) => optionalFlag(value) ?? true })
  /**
   * Any value that identifies the record being edited. When it changes, the field drops unfinished text and writes
   * nothing.
   */
  readonly recordKey = input<unknown>()
  /** Your own error messages, by error code. */
  readonly messages = input<Option<U, 'messages'>>()

  readonly #model = linkedSignal(() => this.value() as AnyFieldProps['value'])
  /**
   * The value that a form control last wrote. It is also the default, so a native reset and the control's reset
   * agree.
   */
  #written: AnyFieldProps['value']
  protected readonly host = injectHost()
  readonly #control = new FieldControl()
  readonly #zone = inject(NgZone)
  readonly #changeDetector = inject(ChangeDetectorRef)
  #field?: FieldApi<State>
  #handle?: FieldHandle
  #detach?: () => void
  #validatorChanged = (): void => {}
  /** What Angular last got from `validate`, as JSON. */
  #lastValidated?: string
  #isNotifying = false
  #isWriting = false
  #wasTouched = false
  #isDestroyed = false
  readonly #controlIsRequired = signal(false)

  protected readonly link = new FormLink<AnyFieldProps['value']>(
    (value) => this.#whileWriting(() => this.#write(value)),
    () => this.#whileWriting(() => this.#detach && this.#openRecord()),
  )

  /** The unit, the error and everything else needed to render the field. */
  readonly state = storeValue<State>(
    computed(() => ({
      get: () => this.field().state,
      subscribe: this.field().subscribe,
    })),
  )

  protected abstract readonly definition: FieldDefinition<State> & { readonly props?: readonly string[] }
  /** The input that the field attaches to. */
  protected abstract element(): HTMLInputElement

  constructor() {
    super()
    effect(() => {
      this.recordKey()
      untracked(() => this.#dropHeldChange())
    })
    effect(() => this.update())
    const errors = computed(() => errorsOf(this.state()))
    effect(() => {
      errors()
      untracked(() => this.#revalidate())
    })
    followSignalForms({
      signalField: () => this.#control.signalField,
      host: this.host,
      errors,
      onNewField: () => this.#openRecord(),
      onReset: () => revertUnlessEcho(this.field()),
    })
    afterNextRender(() => {
      this.#detach = this.field().attach(this.element())
      this.inputs().addEventListener('input', ({ target }) => {
        if (target instanceof HTMLInputElement) this.#notifyAngular(() => this.#markAsEdited())
      })
    })
  }

  /** When the control becomes touched, as by `markAllAsTouched()`, the field shows its error too. */
  ngDoCheck(): void {
    this.#controlIsRequired.set(this.#control.isRequired)
    if (!this.#detach || this.#control.isTouched === this.#wasTouched) return
    this.#wasTouched = this.#control.isTouched
    if (!this.#wasTouched) return
    const inputs = [this.inputs(), ...this.inputs().querySelectorAll('input')]
    queueMicrotask(() =>
      inputs.forEach((input) => input instanceof HTMLInputElement && input.checkValidity()),
    )
  }

  /** Runs before Angular closes the outputs, so text that is still being typed can be committed. */
  ngOnDestroy(): void {
    this.#detach?.()
    this.#isDestroyed = true
  }

  /** Selects a unit, as the field's own dropdown does. */
  selectUnit(unit: string): void {
    this.field().selectUnit(unit)
  }

  /** Every method of the field. On the component itself, `commit` is an output and `step` is an input. */
  get handle(): Model['handle'] {
    return this.#ownHandle()
  }

  #ownHandle(): FieldHandle {
    return (this.#handle ??= fieldHandle(this.field(), () => this.element()))
  }

  /** Why a form could not be submitted now, or `null`. */
  get validity(): TextError | null {
    return this.state().validity
  }

  setText(text: string | number | null | undefined): void {
    this.#ownHandle().setText(text)
  }

  setAmount(quantity: Model['amount']): void {
    this.#ownHandle().setAmount(quantity as Quantity | null)
  }

  revert(): void {
    this.#ownHandle().revert()
  }

  select(): void {
    this.#ownHandle().select()
  }

  focus(options?: FocusOptions): void {
    this.#ownHandle().focus(options)
  }

  validate(): ValidationErrors | null {
    const errors = errorsOf(this.field().state)
    this.#lastValidated = JSON.stringify(errors)
    return errors
  }

  registerOnValidatorChange(changed: () => void): void {
    this.#validatorChanged = changed
  }

  /** The element around all of the control's inputs. */
  protected inputs(): HTMLElement {
    return this.element()
  }

  protected field(): FieldApi<State> {
    return (this.#field ??= untracked(() =>
      createControl(this.definition, this.#props(), {
        escapeStopsAt: () => this.host,
        mayBeRemoval,
        takesWritesAtOnce: () => this.#written !== undefined,
      }),
    ))
  }

  protected update(): void {
    const props = this.#props()
    try {
      untracked(() => this.field().update(props))
    } catch (error) {
      if (this.#written === undefined) throw error
      // `writeValue` and the `kind` input update separately, so they can mismatch for a tick.
      setTimeout(() => this.#isDestroyed || this.field().update(this.#props()))
    }
  }

  /**
   * With `updateOn` blur or submit, a form control holds the last change back. This drops it, or the next record
   * would get it.
   */
  #dropHeldChange(): void {
    const value = this.#control.valueIfDeferred
    if (!this.#detach || value === undefined || JSON.stringify(value) === JSON.stringify(this.#model()))
      return
    this.link.changed(value as AnyFieldProps['value'])
    this.#model.set(value as AnyFieldProps['value'])
  }

  #openRecord(): void {
    this.field().dispatch((editor) => editor.revert('new'))
  }

  /** Angular emits `valueChanges` whenever a validator changes, so this revalidates only if the errors have changed. */
  #revalidate(): void {
    const errors = JSON.stringify(errorsOf(this.field().state))
    if (errors !== (this.#lastValidated ?? errors) && !this.#isWriting)
      this.#notifyAngular(this.#validatorChanged)
  }

  /** Suppresses revalidation during `writeValue`. The control validates afterwards, and honours `emitEvent: false`. */
  #whileWriting(write: () => void): void {
    const wasWriting = this.#isWriting
    this.#isWriting = true
    try {
      untracked(write)
    } finally {
      this.#isWriting = wasWriting
    }
  }

  /**
   * Handles `writeValue`. A reset makes the control pristine first, and drops the draft. An echo keeps it, even from
   * an autosave.
   */
  #write(value: AnyFieldProps['value']): void {
    this.#model.set((this.#written = value ?? null))
    if (!this.#field) return
    this.update()
    if (this.#isNotifying || !this.#detach) return
    if (this.#control.isPristine) revertUnlessEcho(this.#field)
    else if (this.#field.state.error)
      this.#control.ifWriteIsAnnounced(() => this.#isNotifying || this.field().revert())
  }

  /** Even text that changes no value makes the control dirty, as it would on a plain input. */
  #markAsEdited(): void {
    if (!this.#control.isPristine || this.#control.markAsDirty() || this.#written === undefined) return
    this.link.changed(this.#model())
  }

  /**
   * Runs a callback in Angular's zone and untracked. The field's listeners are outside the zone, and may fire during
   * a render.
   */
  #notifyAngular(callback: () => void): void {
    const wasNotifying = this.#isNotifying
    this.#isNotifying = true
    try {
      this.#zone.run(() => untracked(callback))
      this.#changeDetector.markForCheck()
    } finally {
      this.#isNotifying = wasNotifying
    }
  }

  #props(): AnyFieldProps {
    // `unitChange` is an output here, so the subclasses that have that prop add it under another name.
    const names = [...FIELD_PROPS.filter((name) => name !== 'unitChange'), ...(this.definition.props ?? [])]
    const props = this.props<AnyFieldProps>(names)
    const inAngular =
      <Value>(callback: (value: Value) => void) =>
      (value: Value): void =>
        this.#notifyAngular(() => callback(value))
    return {
      ...props,
      ...this.limits(),
      value: this.#model(),
      defaultValue: this.#written === undefined ? props.defaultValue : this.#written,
      disabled: props.disabled || this.link.disabled(),
      required: props.required || this.#controlIsRequired(),
      onChange: inAngular((changed) => {
        const value = withTagsOf(this.#written, changed)
        // With `updateOn` blur or submit, the control does not echo the change, so the model is set here.
        if (this.#written !== undefined) this.#model.set(value)
        this.link.changed(value)
        this.valueChange.emit(value)
      }),
      onCommit: inAngular((value) => {
        // Selecting a unit, or touching a slider or a stepper, causes no `blur`, so the commit marks the control as
        // touched.
        if (!this.host.matches(':focus-within') || this.host.querySelector('select:focus'))
          this.link.touched()
        this.commit.emit(value)
      }),
      onUnitPick: inAngular((unit) => this.unitPick.emit(unit as DisplayUnit<U>)),
      onUnitChange: inAngular((unit) => this.unitChange.emit(unit as DisplayUnit<U>)),
      onErrorChange: inAngular((error) => {
        this.#revalidate()
        this.errorChange.emit(error)
      }),
    }
  }
}
