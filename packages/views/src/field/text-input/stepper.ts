import { listen } from '../dom/listen.js'

/** In milliseconds: how long a button is held before it repeats, and the time between repeats. */
const HOLD_DELAY = 400
const REPEAT_DELAY = 80

const directionOf = ({ target }: Event): number | undefined =>
  ({ increase: 1, decrease: -1 })[(target as HTMLElement).dataset.part!]

/**
 * Listens to the stepper's buttons, and returns a cleanup function. A press steps on `click`, so a scroll that starts
 * on a button changes nothing.
 */
export const addStepperListeners = (
  input: HTMLInputElement,
  step: (event: MouseEvent, direction: number) => void,
): (() => void) => {
  let timer: ReturnType<typeof setTimeout> | undefined
  let hasRepeated = false
  const release = (): void => clearTimeout(timer)

  const repeat = (event: MouseEvent): void => {
    const button = event.target as HTMLButtonElement
    if (!button.isConnected || button.matches(':disabled')) return
    hasRepeated = true
    timer = setTimeout(repeat, REPEAT_DELAY, event)
    step(event, directionOf(event)!)
  }

  return listen(input.parentNode!, {
    pointerdown(event) {
      release()
      hasRepeated = false
      if (directionOf(event) && !event.button) timer = setTimeout(repeat, HOLD_DELAY, event)
    },
    pointerup: release,
    // `pointercancel` is always followed by `pointerout`.
    pointerout: release,
    // The click that ends a long press adds no step. One with no `detail` came from a keyboard or a screen reader,
    // and always steps.
    click: (event) =>
      directionOf(event) && !(hasRepeated && event.detail) && step(event, directionOf(event)!),
  })
}
