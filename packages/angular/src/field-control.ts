import { inject, Injector } from '@angular/core'
import { NgControl, NgModel, Validators, type AbstractControl } from '@angular/forms'
import type { SignalField } from './signal-forms.js'

/** What a field needs to know of its form control, beyond what a `ControlValueAccessor` is told. */
export class FieldControl {
  readonly #injector = inject(Injector)
  #directive?: NgControl | null

  /**
   * Looked up on first use, as the control's directive injects the field first. Signal Forms provides only part of a
   * control.
   */
  get #control(): Partial<AbstractControl> | null | undefined {
    if (this.#directive === undefined) this.#directive = this.#injector.get(NgControl, null, { self: true })
    return this.#directive?.control
  }

  /** The field of `[formField]`, if there is one. Reading it is tracked. */
  get signalField(): SignalField | undefined {
    return (this.#control as { field?: () => SignalField } | null | undefined)?.field?.()
  }

  /** The value of a control that takes changes only at blur or submit. */
  get valueIfDeferred(): unknown {
    return ['blur', 'submit'].includes(this.#control?.updateOn ?? '') ? this.#control!.value : undefined
  }

  get isTouched(): boolean {
    return !!this.#control?.touched
  }

  get isRequired(): boolean {
    return !!this.#control?.hasValidator?.(Validators.required)
  }

  get isPristine(): boolean {
    return !this.#control?.dirty
  }

  /**
   * Marks the control as dirty. Returns false if only a reported change can do that: in Signal Forms, or with
   * `updateOn` blur or submit.
   */
  markAsDirty(): boolean {
    const isAtOnce = this.#control?.updateOn === 'change' && !!this.#control.markAsDirty
    if (isAtOnce) this.#control!.markAsDirty!()
    return isAtOnce
  }

  /**
   * Calls back if the current write emits `valueChanges`, as `setValue` does. An application's echo does not emit, or
   * it would loop. `ngModel` emits even for echoes, so it is skipped.
   */
  ifWriteIsAnnounced(callback: () => void): void {
    if (this.#directive instanceof NgModel) return
    const subscription = this.#control?.valueChanges?.subscribe(callback)
    queueMicrotask(() => subscription?.unsubscribe())
  }
}
