import type { Controller } from '../core/controller.js'
import { bindAnnouncer } from '../dom/announcer.js'
import { bindTextInput, syncFormValue } from '../dom/sync-input.js'
import { addStepperListeners } from './stepper.js'

/** Binds the input of `QuantityInput`, with the hidden input and the buttons beside it. Returns a cleanup function. */
export function bindComponentInput(input: HTMLInputElement, controller: Controller): () => void {
  const removeAnnouncer = bindAnnouncer(input, controller, input.closest('[data-unitfield]'))
  let stopStepper: (() => void) | undefined
  const cleanup = bindTextInput(input, controller, (state, ensureListeners) => {
    syncFormValue(input.parentElement!, state)
    if (!state.buttons || stopStepper) return
    stopStepper = addStepperListeners(input, ensureListeners().step)
  })
  return () => {
    cleanup()
    stopStepper?.()
    removeAnnouncer()
  }
}
