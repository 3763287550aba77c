import {
  forwardRef,
  linkedSignal,
  signal,
  type Provider,
  type Type,
  type WritableSignal,
} from '@angular/core'
import { NG_VALIDATORS, NG_VALUE_ACCESSOR, type ControlValueAccessor } from '@angular/forms'

/** The `ControlValueAccessor` of a widget. */
export class FormLink<T> implements ControlValueAccessor {
  readonly disabled = signal(false)
  changed: (value: T) => void = () => {}
  touched: () => void = () => {}

  /** `onNewControl` runs when a form control is connected or disconnected. */
  constructor(
    readonly writeValue: (value: T) => void,
    private readonly onNewControl?: () => void,
  ) {}

  registerOnChange(changed: (value: T) => void): void {
    this.changed = changed
    this.onNewControl?.()
  }

  registerOnTouched(touched: () => void): void {
    this.touched = touched
  }

  setDisabledState(disabled: boolean): void {
    this.disabled.set(disabled)
  }
}

/** The model of a simple widget. It follows `[(value)]` or a form control, and tells both of a change. */
export class LinkedModel<T> extends FormLink<T> {
  readonly value: WritableSignal<T | undefined>

  constructor(
    given: () => T | undefined,
    private readonly emit: (value: T) => void,
  ) {
    super((value) => this.value.set(value))
    this.value = linkedSignal(given)
  }

  change(value: T): void {
    this.value.set(value)
    this.changed(value)
    this.emit(value)
  }
}

export const provideFormLink = (widget: () => Type<unknown>): Provider => ({
  provide: NG_VALUE_ACCESSOR,
  multi: true,
  useFactory: ({ link }: { link: ControlValueAccessor }) => link,
  deps: [forwardRef(widget)],
})

/** A field is its form control's validator too. */
export const provideField = (field: () => Type<unknown>): Provider[] => [
  provideFormLink(field),
  { provide: NG_VALIDATORS, multi: true, useExisting: forwardRef(field) },
]

/**
 * Copies the symbols of the written value to a new one. Signal Forms identifies a list's items by such a symbol, so
 * without it each key would create a new row.
 */
export function withTagsOf<Value>(written: unknown, value: Value): Value {
  if (!written || !value || typeof written !== 'object' || typeof value !== 'object') return value
  const tags = Object.getOwnPropertySymbols(written).map((tag) => [tag, Reflect.get(written, tag)])
  const copy = Array.isArray(value)
    ? value.map((entry, index) => withTagsOf(Reflect.get(written, index), entry))
    : { ...value }
  return Object.assign(copy, Object.fromEntries(tags))
}
