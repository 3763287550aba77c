import {
  forwardRef,
  linkedSignal,
  signal,
  type Provider,
  type Type,
  type WritableSignal,
} from '@angular/core'
import { NG_VALUE_ACCESSOR, type ControlValueAccessor } from '@angular/forms'

/** A widget's tie to a form control, if it has one. */
export class FormLink<T> implements ControlValueAccessor {
  readonly disabled = signal(false)
  changed: (value: T) => void = () => {}
  touched: () => void = () => {}

  /** `onNewControl` runs when the widget is tied to a control, or untied from one. */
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

/** Signal Forms knows an item of a list by a symbol that it puts on it. Without that, each key would make a new row. */
export function withTagsOf<Value>(written: unknown, value: Value): Value {
  if (!written || !value || typeof written !== 'object' || typeof value !== 'object') return value
  const tags = Object.getOwnPropertySymbols(written).map((tag) => [tag, Reflect.get(written, tag)])
  const copy = Array.isArray(value)
    ? value.map((entry, index) => withTagsOf(Reflect.get(written, index), entry))
    : { ...value }
  return Object.assign(copy, Object.fromEntries(tags))
}
