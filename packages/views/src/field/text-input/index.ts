import { controllerFor, TEXT_FIELD, type Controller } from '../core/controller.js'
import { bindAnnouncer } from '../dom/announcer.js'
import { drawFormValue, tieText } from '../dom/sync-input.js'
import { hearStepper } from './stepper.js'
import { fieldOf, type VariantField } from '../core/api.js'
import type { Host } from '../core/host.js'
import type { AnyFieldProps, FieldState } from '../types.js'

/** Ties a field to the input of `QuantityInput`, which has its hidden input and its buttons beside it. Returns what unties it. */
export function tie(input: HTMLInputElement, controller: Controller): () => void {
  const removeAnnouncer = bindAnnouncer(input, controller, input.closest('[data-unitfield]'))
  let stopStepper: (() => void) | undefined
  const untie = tieText(input, controller, (state, hear) => {
    drawFormValue(input.parentElement!, state)
    if (!state.buttons || stopStepper) return
    stopStepper = hearStepper(input, hear().step)
  })
  return () => {
    untie()
    stopStepper?.()
    removeAnnouncer()
  }
}

/** The behaviour of `QuantityInput`. */
export const createTextField = (props: AnyFieldProps, host: Host = {}): VariantField<FieldState> =>
  fieldOf(controllerFor(TEXT_FIELD, props, host), tie)
