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
  untracked,
  type DoCheck,
  type OnDestroy,
} from '@angular/core'
import type { ValidationErrors, Validator } from '@angular/forms'
import {
  type DisplayUnit,
  type FieldOptions,
  type FieldState,
  type FieldValue,
  type TextError,
} from '@unitfield/views'
import {
  FIELD_PROPS,
  type AnyFieldProps,
  type GivenValue,
  type RefusedText,
  type VariantField,
} from '@unitfield/views/adapter'
import { DisplayInputs, optionalFlag } from './display-inputs.js'
import { FieldControl } from './field-control.js'
import { FormLink } from './form-link.js'
import { injectHost } from './host.js'
import { storeValue } from './stores.js'

type Option<U extends string, Name extends keyof FieldOptions> = NoInfer<FieldOptions<U>[Name]>

/** What the widgets with a field share: a headless one, tied to inputs and to Angular's forms. */
@Directive()
export abstract class FieldBase<
  U extends string,
  ModelUnit,
  Given extends string,
  Keep,
  State extends FieldState = FieldState,
>
  extends DisplayInputs<U>
  implements DoCheck, OnDestroy, Validator
{
  readonly value = input<GivenValue<U, ModelUnit, Given>>()
  readonly valueChange = output<FieldValue<U, ModelUnit> | RefusedText<Keep>>()
  /** Fires once for each change that is committed by blur, Enter or a step. */
  readonly commit = output<FieldValue<U, ModelUnit>>()
  readonly defaultValue = input<GivenValue<U, ModelUnit, Given>>()
  /** Makes the model a bare number in this unit. */
  readonly modelUnit = input<ModelUnit>()
  readonly unit = input<Option<U, 'unit'>>()
  readonly unitChange = output<DisplayUnit<U>>()
  readonly errorChange = output<TextError | null>()
  readonly min = input<NoInfer<FieldOptions<U, ModelUnit>['min']>>()
  readonly max = input<NoInfer<FieldOptions<U, ModelUnit>['max']>>()
  readonly step = input<Option<U, 'step'>>()
  readonly clock = input(undefined, { transform: optionalFlag })
  readonly name = input<string>()
  readonly required = input(false, { transform: booleanAttribute })
  readonly disabled = input(false, { transform: booleanAttribute })
  readonly readonly = input(false, { transform: booleanAttribute })
  readonly updateOn = input<Option<U, 'updateOn'>>()
  readonly messages = input<Option<U, 'messages'>>()

  readonly #model = linkedSignal<AnyFieldProps['value']>(this.value)
  /** What a form control last wrote. Angular resets a control itself, so a native reset must end there too. */
  #written: AnyFieldProps['value']
  protected readonly host = injectHost()
  readonly #control = new FieldControl()
  readonly #zone = inject(NgZone)
  readonly #changeDetector = inject(ChangeDetectorRef)
  #field?: VariantField<State>
  #detach?: () => void
  #validatorChanged = (): void => {}
  #isTellingAngular = false
  #wasTouched = false

  protected readonly link = new FormLink<AnyFieldProps['value']>((value) =>
    untracked(() => this.#write(value)),
  )

  /** The unit, the error and all else that there is to draw. */
  readonly state = storeValue<State>(
    computed(() => ({
      get: () => this.field().state,
      subscribe: this.field().subscribe,
    })),
  )

  protected abstract create(props: AnyFieldProps): VariantField<State>
  /** The input that the field attaches to. */
  protected abstract element(): HTMLInputElement

  constructor() {
    super()
    effect(() => this.update())
    const isMissing = computed(() => this.state().validity?.code === 'required')
    let wasMissing: boolean | undefined
    effect(() => {
      if (isMissing() !== (wasMissing ?? isMissing())) this.#tellAngular(this.#validatorChanged)
      wasMissing = isMissing()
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
    if (!this.#detach || this.#control.isTouched === this.#wasTouched) return
    this.#wasTouched = this.#control.isTouched
    if (this.#wasTouched) queueMicrotask(() => this.element().checkValidity())
  }

  /** This comes before outputs close, so text that is still being typed can be committed. */
  ngOnDestroy(): void {
    this.#detach?.()
  }

  /** A pick in the field's own dropdown. */
  selectUnit(unit: string): void {
    this.field().selectUnit(unit)
  }

  focus(options?: FocusOptions): void {
    this.element().focus(options)
  }

  /** Text that is still being typed is no error yet, so a template that shows errors does not flash one. */
  validate(): ValidationErrors | null {
    const { error, validity } = this.field().state
    return validity?.code === 'required' ? { required: true } : error && { quantity: error }
  }

  registerOnValidatorChange(changed: () => void): void {
    this.#validatorChanged = changed
  }

  /** What holds all of the widget's inputs. */
  protected inputs(): HTMLElement {
    return this.element()
  }

  protected field(): VariantField<State> {
    return (this.#field ??= untracked(() => this.create(this.#props())))
  }

  protected update(): void {
    const props = this.#props()
    untracked(() => this.field().update(props))
  }

  /** An echo leaves the text alone. A reset, which makes the control pristine first, drops it. */
  #write(value: AnyFieldProps['value']): void {
    this.#model.set((this.#written = value ?? null))
    if (!this.#field) return
    this.update()
    if (this.#isTellingAngular || !this.#detach) return
    if (this.#control.isPristine) this.#field.revert()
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
      value: this.#model(),
      defaultValue: this.#written === undefined ? props.defaultValue : this.#written,
      disabled: props.disabled || this.link.disabled(),
      escapeStopsAt: () => this.host,
      onChange: told((value) => {
        // A control may hold a change back until blur or submit, and never echoes it.
        if (this.#written !== undefined) this.#model.set(value)
        this.link.changed(value)
        this.valueChange.emit(value as FieldValue<U, ModelUnit>)
      }),
      onCommit: told((value) => this.commit.emit(value as FieldValue<U, ModelUnit>)),
      onUnitChange: told((unit) => this.unitChange.emit(unit as DisplayUnit<U>)),
      onErrorChange: told((error) => {
        this.#validatorChanged()
        this.errorChange.emit(error)
      }),
    }
  }
}
