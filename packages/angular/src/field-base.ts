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
  FIELD_PROPS,
  fieldHandle,
  mayBeRemoval,
  revertUnlessEcho,
  type AnyFieldProps,
  type GivenValue,
  type Host,
  type RefusedText,
  type VariantField,
} from '@unitfield/views/adapter'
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

/** The types of what a widget's model takes and gives, and of what a script may set. */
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

/** Text that is still being typed is no error yet, so a template that shows errors does not flash one. */
const errorsOf = ({ error, validity }: FieldState): ValidationErrors | null =>
  validity?.code === 'required' ? { required: true } : error && { quantity: error }

/** What the widgets with a field share: a headless one, tied to inputs and to Angular's forms. */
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
  readonly value = input<Model['given']>()
  readonly valueChange = output<Model['changed']>()
  /** Fires once for each change that is committed by blur, Enter or a step. */
  readonly commit = output<Model['committed']>()
  readonly defaultValue = input<Model['given']>()
  /** Makes the model a bare number in this unit. */
  readonly modelUnit = input<ModelUnit>()
  readonly unit = input<Option<U, 'unit'>>()
  readonly unitChange = output<DisplayUnit<U>>()
  /** Fires only when a person picks a unit, or types one that is on offer. */
  readonly unitPick = output<DisplayUnit<U>>()
  readonly errorChange = output<TextError | null>()
  readonly min: InputSignal<Limits<NoInfer<U>, ModelUnit, Given>['min'] | Model['limit']> = input()
  readonly max: InputSignal<Limits<NoInfer<U>, ModelUnit, Given>['max'] | Model['limit']> = input()
  /** `min` and `max` together, for Signal Forms, which allows neither beside `[formField]`. */
  readonly limits = input<Limits<NoInfer<U>, ModelUnit, Given>>()
  readonly step: InputSignal<Option<U, 'step'>> = input()
  readonly clock = input(undefined, { transform: optionalFlag })
  readonly name = input<string>()
  readonly required = input(false, { transform: booleanAttribute })
  readonly disabled = input(false, { transform: booleanAttribute })
  readonly readonly = input(false, { transform: booleanAttribute })
  readonly updateOn = input<Option<U, 'updateOn'>>()
  readonly echoWait = input<number>()
  readonly holdWhileEditing = input(false, { transform: booleanAttribute })
  readonly commitOnRemove = input(true, { transform: (value: unknown) => optionalFlag(value) ?? true })
  readonly recordKey = input<unknown>()
  readonly messages = input<Option<U, 'messages'>>()

  readonly #model = linkedSignal(() => this.value() as AnyFieldProps['value'])
  /** What a form control last wrote. Angular resets a control itself, so a native reset must end there too. */
  #written: AnyFieldProps['value']
  protected readonly host = injectHost()
  readonly #control = new FieldControl()
  readonly #zone = inject(NgZone)
  readonly #changeDetector = inject(ChangeDetectorRef)
  #field?: VariantField<State>
  #handle?: FieldHandle
  #detach?: () => void
  #validatorChanged = (): void => {}
  /** What Angular last got from `validate`, as JSON. */
  #lastValidated?: string
  #isTellingAngular = false
  #isWriting = false
  #wasTouched = false
  #isDestroyed = false
  readonly #controlIsRequired = signal(false)

  protected readonly link = new FormLink<AnyFieldProps['value']>(
    (value) => this.#whileWriting(() => this.#write(value)),
    () => this.#whileWriting(() => this.#detach && this.#openRecord()),
  )

  /** The unit, the error and all else that there is to draw. */
  readonly state = storeValue<State>(
    computed(() => ({
      get: () => this.field().state,
      subscribe: this.field().subscribe,
    })),
  )

  protected abstract create(props: AnyFieldProps, host: Host): VariantField<State>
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
        if (target instanceof HTMLInputElement) this.#tellAngular(() => this.#markAsEdited())
      })
    })
  }

  /** Angular shows a control's errors once it is touched, as `markAllAsTouched()` makes it. */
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

  /** This comes before outputs close, so text that is still being typed can be committed. */
  ngOnDestroy(): void {
    this.#detach?.()
    this.#isDestroyed = true
  }

  /** A pick in the field's own dropdown. */
  selectUnit(unit: string): void {
    this.field().selectUnit(unit)
  }

  /** All that a script can do with the field. Only here are `commit` and `step` methods. */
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

  /** What holds all of the widget's inputs. */
  protected inputs(): HTMLElement {
    return this.element()
  }

  protected field(): VariantField<State> {
    return (this.#field ??= untracked(() =>
      this.create(this.#props(), {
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
      // A control's value and the `kind` come by different roads, so for a moment one may not fit the other.
      setTimeout(() => this.#isDestroyed || this.field().update(this.#props()))
    }
  }

  /** With `updateOn` blur or submit, the control would hand the last record's change to the next. */
  #dropHeldChange(): void {
    const value = this.#control.valueIfDeferred
    if (!this.#detach || value === undefined || JSON.stringify(value) === JSON.stringify(this.#model()))
      return
    this.link.changed(value as AnyFieldProps['value'])
    this.#model.set(value as AnyFieldProps['value'])
  }

  #openRecord(): void {
    this.field().act((editor) => editor.revert('new'))
  }

  /** Angular emits `valueChanges` whenever a validator changes, so it is told only of errors that it does not have. */
  #revalidate(): void {
    const errors = JSON.stringify(errorsOf(this.field().state))
    if (errors !== (this.#lastValidated ?? errors) && !this.#isWriting)
      this.#tellAngular(this.#validatorChanged)
  }

  /** A control validates by itself after it writes, and keeps silent if it was asked to. */
  #whileWriting(write: () => void): void {
    const wasWriting = this.#isWriting
    this.#isWriting = true
    try {
      untracked(write)
    } finally {
      this.#isWriting = wasWriting
    }
  }

  /** An echo leaves the text alone. A reset, which makes the control pristine first, drops it. An autosave does both. */
  #write(value: AnyFieldProps['value']): void {
    this.#model.set((this.#written = value ?? null))
    if (!this.#field) return
    this.update()
    if (this.#isTellingAngular || !this.#detach) return
    if (this.#control.isPristine) revertUnlessEcho(this.#field)
    else if (this.#field.state.error)
      this.#control.ifWriteIsAnnounced(() => this.#isTellingAngular || this.field().revert())
  }

  /** Even text that changes no value makes the control dirty, as it would on a plain input. */
  #markAsEdited(): void {
    if (!this.#control.isPristine || this.#control.markAsDirty() || this.#written === undefined) return
    this.link.changed(this.#model())
  }

  /** The field listens outside Angular's zone, and may be blurred in the middle of a render. */
  #tellAngular(tell: () => void): void {
    const wasTelling = this.#isTellingAngular
    this.#isTellingAngular = true
    try {
      this.#zone.run(() => untracked(tell))
      this.#changeDetector.markForCheck()
    } finally {
      this.#isTellingAngular = wasTelling
    }
  }

  #props(): AnyFieldProps {
    const props = this.props<AnyFieldProps>(FIELD_PROPS.filter((name) => name !== 'unitChange'))
    const told =
      <Value>(tell: (value: Value) => void) =>
      (value: Value): void =>
        this.#tellAngular(() => tell(value))
    return {
      ...props,
      ...this.limits(),
      value: this.#model(),
      defaultValue: this.#written === undefined ? props.defaultValue : this.#written,
      disabled: props.disabled || this.link.disabled(),
      required: props.required || this.#controlIsRequired(),
      onChange: told((changed) => {
        const value = withTagsOf(this.#written, changed)
        // A control may hold a change back until blur or submit, and never echoes it.
        if (this.#written !== undefined) this.#model.set(value)
        this.link.changed(value)
        this.valueChange.emit(value)
      }),
      onCommit: told((value) => {
        // No input's blur follows a pick of unit, or a touch on a slider or a stepper.
        if (!this.host.matches(':focus-within') || this.host.querySelector('select:focus'))
          this.link.touched()
        this.commit.emit(value)
      }),
      onUnitPick: told((unit) => this.unitPick.emit(unit as DisplayUnit<U>)),
      onUnitChange: told((unit) => this.unitChange.emit(unit as DisplayUnit<U>)),
      onErrorChange: told((error) => {
        this.#revalidate()
        this.errorChange.emit(error)
      }),
    }
  }
}
