import { inject, Injector } from '@angular/core'
import { NgControl, NgModel, Validators, type AbstractControl } from '@angular/forms'
import type { SignalField } from './signal-forms.js'

/** What a field needs to know of its form control, beyond what a `ControlValueAccessor` is told. */
export class FieldControl {
  readonly #injector = inject(Injector)
  #directive?: NgControl | null

  /** Looked up late: the control's directive asks for the field first. Signal Forms gives only some of it. */
  get #control(): Partial<AbstractControl> | null | undefined {
    if (this.#directive === undefined) this.#directive = this.#injector.get(NgControl, null, { self: true })
    return this.#directive?.control
  }

  /** With `[formField]`. Reading it is tracked. */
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

  /** Returns false where only a reported change can do it: in Signal Forms, or with `updateOn` blur or submit. */
  markAsDirty(): boolean {
    const isAtOnce = this.#control?.updateOn === 'change' && !!this.#control.markAsDirty
    if (isAtOnce) this.#control!.markAsDirty!()
    return isAtOnce
  }

  /**
   * Calls back if the write that is under way is announced, as a `setValue` is. An echo of the form's own value is
   * silent, or it would loop. `ngModel` announces even echoes.
   */
  ifWriteIsAnnounced(callback: () => void): void {
    if (this.#directive instanceof NgModel) return
    const subscription = this.#control?.valueChanges?.subscribe(callback)
    queueMicrotask(() => subscription?.unsubscribe())
  }
}
