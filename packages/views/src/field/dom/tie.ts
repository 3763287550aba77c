import type { Controller } from '../controller.js'
import { drawInput } from './draw-input.js'
import { hearForm } from './form-events.js'
import { hasFocus, hearInput } from './input-events.js'

/** Keeps what a person typed before the page came to life. */
const adoptEarlyText = (input: HTMLInputElement, { act, store }: Controller): void => {
  const text = input.value
  if (text === input.defaultValue || text === store.get().text) return
  act((editor) => editor.compose(text))
  // It is read once the rest of the page has started: the model, or a unit that was picked, may be yet to come.
  queueMicrotask(() =>
    act((editor) => {
      editor.edit(text)
      if (!hasFocus(input)) editor.commit()
    }),
  )
}

/** All that `QuantityInput` needs of its input. Returns what unties it, which commits text that is still being typed. */
export const tie = (input: HTMLInputElement, controller: Controller): (() => void) => {
  adoptEarlyText(input, controller)
  const stops = [
    hearInput(input, controller),
    ...hearForm(input, controller),
    drawInput(input, controller.store),
    controller.follow(),
  ]
  return () => stops.forEach((stop) => stop())
}
