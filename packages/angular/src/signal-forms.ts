import { computed, effect, untracked, type Signal, type WritableSignal } from '@angular/core'
import type { ValidationErrors } from '@angular/forms'

/** The `[formField]` directive. `parseErrorsSource` is not public, so it may be missing. */
interface Binding {
  readonly element: Element
  readonly parseErrorsSource?: WritableSignal<Signal<unknown[]> | undefined>
}

/** What is used here of a Signal Forms field. The package cannot be imported, as Angular 19 and 20 lack it. */
export interface SignalField {
  readonly dirty: Signal<boolean>
  readonly formFieldBindings?: Signal<readonly Binding[]>
}

interface FormWidget {
  readonly host: Element
  readonly signalField: () => SignalField | undefined
  readonly errors: Signal<ValidationErrors | null>
  readonly onNewField: () => void
  readonly onReset: () => void
}

/**
 * Watches for what Signal Forms does not report to a value accessor: a change of field, and a reset that keeps the
 * value. It also supplies the errors, as Angular 21 does not run `NG_VALIDATORS`.
 */
export function followSignalForms({ host, signalField, errors, onNewField, onReset }: FormWidget): void {
  const asSignalErrors = computed(() =>
    Object.entries(errors() ?? {}).map(([kind, context]: [string, unknown]) => ({ kind, context })),
  )
  let last: { readonly field: SignalField; readonly isDirty: boolean } | undefined

  effect(() => {
    const field = signalField()
    if (!field) return
    const before = last
    const now = (last = { field, isDirty: field.dirty() })
    const source = field.formFieldBindings?.().find(({ element }) => element === host)?.parseErrorsSource
    untracked(() => {
      if (source && !source()) source.set(asSignalErrors)
      if (before && before.field !== field) onNewField()
      else if (before?.isDirty && !now.isDirty) onReset()
    })
  })
}
